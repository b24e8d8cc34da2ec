import text from "../../LICENSE" with { type: "text" };
import { encode, normalizeText } from "../text/encoding.ts";

/** Where loggr's licence is in a build. At the root it would seem to cover the merged packs too. */
export const LICENSE_FILE = "licenses/loggr/LICENSE";

/** loggr's own licence, which requires that every copy of loggr includes it. */
export const LICENSE: Uint8Array = normalizeText(encode(text));
