import { explain } from "../error.ts";
import { normalizeText } from "../text/encoding.ts";
import { decodeJson, encodeJson } from "../text/json.ts";
import { type Metadata, parseMetadata } from "./metadata.ts";
import { type MetadataOptions, writeMetadata } from "./write_metadata.ts";

/** Files by their path. Paths use `/` on every system. */
export type Files = Map<string, Uint8Array>;

/** A datapack in memory. */
export interface Pack {
  /** The pack's name in warnings and errors. */
  name: string;
  metadata: Metadata;
  /** Every file but pack.mcmeta. */
  files: Files;
}

/** Receives something that the user should know, but that does not stop the build. */
export type Warn = (warning: string) => void;

export const METADATA_FILE = "pack.mcmeta";
export const ICON_FILE = "pack.png";

const TEXT_FILE = /\.(mcfunction|json|mcmeta|mcdoc)$/;

/**
 * Makes a pack from `all` its files. Text files are converted to UTF-8 with LF line ends and no
 * byte order mark, the form that the game always reads.
 */
export function parsePack(name: string, all: Files): Pack {
  const files: Files = new Map();
  for (const [path, bytes] of all) {
    files.set(path, TEXT_FILE.test(path) ? normalizeText(bytes) : bytes);
  }
  const declared = files.get(METADATA_FILE) ?? new Uint8Array();
  files.delete(METADATA_FILE);
  const metadata = explain(
    `Cannot read ${METADATA_FILE} in ${name}`,
    () => parseMetadata(decodeJson(declared)),
  );
  return { name, metadata, files };
}

/** All the files of a pack, ready to write. */
export function packFiles({ metadata, files }: Pack, options: MetadataOptions = {}): Files {
  return new Map([[METADATA_FILE, encodeJson(writeMetadata(metadata, options))], ...files]);
}
