import { LoggrError } from "../error.ts";
import type { Pack } from "../pack/pack.ts";
import { functionPath } from "../pack/tag.ts";
import { decode, encode } from "../text/encoding.ts";

const LOAD_FUNCTION = functionPath("loggr:_/load");
const UNSTAMPED = "0.0.0";

/** Writes `version` wherever the handwritten pack says 0.0.0. */
export function stamp(pack: Pack, version: string): Pack {
  const [major, minor, patch] = version.split(".");
  const stamps = [
    ["loggr.major load.status 0", `loggr.major load.status ${major}`],
    ["loggr.minor load.status 0", `loggr.minor load.status ${minor}`],
    ["loggr.patch load.status 0", `loggr.patch load.status ${patch}`],
    [`"${UNSTAMPED}"`, `"${version}"`],
  ];
  let commands = loadCommands(pack);
  for (const [blank, filled] of stamps) {
    if (!commands.includes(blank)) {
      throw new LoggrError(`Cannot stamp the version: ${LOAD_FUNCTION} lacks ${blank}`);
    }
    commands = commands.replace(blank, filled);
  }
  const description = `${pack.metadata.description}`.replace(UNSTAMPED, version);
  return {
    ...pack,
    metadata: { ...pack.metadata, description },
    files: new Map([...pack.files, [LOAD_FUNCTION, encode(commands)]]),
  };
}

function loadCommands(pack: Pack): string {
  return decode(pack.files.get(LOAD_FUNCTION) ?? new Uint8Array());
}
