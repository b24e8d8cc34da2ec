import { readFile } from "../disk/access.ts";
import { join } from "../std/path.ts";
import { encode, normalizeText } from "../text/encoding.ts";
import { DATAPACK_FOLDER } from "./datapack.ts";

/** Where loggr's licence is in a build. At the root it would seem to cover the merged packs too. */
export const LICENSE_FILE = "licenses/loggr/LICENSE";

/** loggr's own licence, whose terms are that it goes with every copy. */
export async function readLicense(): Promise<Uint8Array> {
  return normalizeText(
    DATAPACK_FOLDER
      ? readFile(join(DATAPACK_FOLDER, "..", "LICENSE"))
      : encode((await import("../../LICENSE", { with: { type: "text" } })).default),
  );
}
