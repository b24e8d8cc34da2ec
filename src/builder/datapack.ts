import { type Pack, parsePack } from "../pack/pack.ts";
import { listFolder, readFiles } from "../pack/read_folder.ts";
import { join } from "../std/path.ts";
import { encode } from "../text/encoding.ts";

/** The folder `datapack/`, with the handwritten pack. Undefined if loggr runs from a URL. */
export const DATAPACK_FOLDER: string | undefined = import.meta.dirname &&
  join(import.meta.dirname, "..", "..", "datapack");

/** Reads the handwritten pack: from its folder if there is one, so that edits count at once. */
export async function readDatapack(): Promise<Pack> {
  if (!DATAPACK_FOLDER) return await importDatapack();
  return parsePack("loggr", readFiles(DATAPACK_FOLDER, listFolder(DATAPACK_FOLDER).files));
}

/** Gets the handwritten pack through imports, which need neither a disk nor a permission. */
export async function importDatapack(): Promise<Pack> {
  const texts = Object.entries(await import("./datapack_index.ts"));
  return parsePack("loggr", new Map(texts.map(([path, text]) => [path, encode(text)])));
}
