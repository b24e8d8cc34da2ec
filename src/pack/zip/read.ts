import { crc32, inflateRawSync } from "node:zlib";
import { explain, LoggrError } from "../../error.ts";
import { listSome } from "../../text/count.ts";
import { sameBytes, tryDecode } from "../../text/encoding.ts";
import { isLitterAt } from "../litter.ts";
import type { Files, Warn } from "../pack.ts";
import { readDirectory, type ZipEntry } from "./directory.ts";
import { DEFLATED, STORED } from "./format.ts";

const MAX_UNPACKED_BYTES = 2 ** 30;
/** No deflated data unpacks to more than this many times its size. */
const MAX_RATIO = 1032;

/** The upper half of code page 437, the encoding of entry names that are not UTF-8. */
const CP437 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** The flaws that the game overlooks. Tools that shrink or "protect" packs make them on purpose. */
const FLAWS = {
  unsafe: "has entries that no folder could hold, left out here as in the game",
  damaged: "may be damaged, though the game would load it: the CRC or size is wrong for",
  repeated: "has different entries of one name, of which the game and the build take one",
};

/**
 * Unpacks a zip in memory, without its litter (see litter.ts). Each warning is worded to follow the
 * zip's name, which the caller adds. `limit` is the most bytes to unpack, whatever sizes the zip
 * claims.
 */
export function readZip(
  bytes: Uint8Array,
  warn: Warn = () => {},
  limit: number = MAX_UNPACKED_BYTES,
): Files {
  const files: Files = new Map();
  const exact = new Set<string>();
  const flawed = { unsafe: [] as string[], damaged: [] as string[], repeated: [] as string[] };
  for (const entry of readDirectory(bytes, warn)) {
    const name = decodeName(entry.name);
    const steps = name.split(/[\\/]/).filter((step) => step !== "" && step !== ".");
    const isFolder = (/[\\/]$/.test(name) || steps.length === 0) &&
      (entry.size === 0 || entry.data.length === 0);
    const path = steps.join("/");
    const read = () => explain(`the entry ${name}`, () => unpack(entry, limit));
    if (isFolder || isLitterAt(path, read)) continue;
    if (!isSafe(name, steps)) {
      flawed.unsafe.push(name);
      continue;
    }
    const content = read();
    limit -= content.length;
    if (content.length !== entry.size || crc32(content) !== entry.crc) flawed.damaged.push(name);
    if (files.has(path) && !sameBytes(files.get(path)!, content)) flawed.repeated.push(path);
    // Of several entries for one path, the game takes the last, but it ignores names with a
    // backslash or a `./`. So an entry with such a name never replaces an entry with the exact
    // name.
    if (name === path) exact.add(path);
    if (name === path || !exact.has(path)) files.set(path, content);
  }
  for (const [flaw, names] of Object.entries(flawed)) {
    if (names.length > 0) warn(`${FLAWS[flaw as keyof typeof FLAWS]}: ${listSome(names)}`);
  }
  return files;
}

function decodeName(name: Uint8Array): string {
  return tryDecode(name) ??
    Array.from(name, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join("");
}

function isSafe(name: string, steps: string[]): boolean {
  // Windows drops the dots and spaces at the end of a name, so ".. " also means the parent folder.
  const climbs = steps.some((step) => /^\.[. ]+$/.test(step));
  return steps.length > 0 && !climbs && !/^([\\/]|[a-z]:)|\p{Cc}/iu.test(name);
}

function unpack({ encrypted, method, size, data }: ZipEntry, limit: number): Uint8Array {
  if (encrypted) throw new LoggrError("it is encrypted; zip the pack again without a password");
  if (method !== STORED && method !== DEFLATED) {
    throw new LoggrError(`the game cannot read compression method ${method}; zip it with deflate`);
  }
  const content = method === STORED ? data : inflate(data, size, limit);
  return content.length <= limit ? content : tooLarge();
}

function inflate(data: Uint8Array, claimed: number, limit: number): Uint8Array {
  try {
    // Unpack into one chunk of the likely size. With the default chunk size, each small file would
    // keep 16 KiB of memory.
    const likely = claimed >= data.length / 2 && claimed <= data.length * MAX_RATIO
      ? Math.min(claimed, 2 ** 24)
      : data.length;
    const options = { maxOutputLength: limit + 1, chunkSize: Math.max(64, likely + 1) };
    const content = inflateRawSync(data, options);
    const view = new Uint8Array(content.buffer, content.byteOffset, content.length);
    return content.length < likely ? view.slice() : view;
  } catch (cause) {
    if (cause instanceof RangeError) tooLarge();
    throw new LoggrError("it is damaged; get the file again", { cause });
  }
}

function tooLarge(): never {
  throw new LoggrError("with it the zip unpacks to more than the limit of 1 GiB");
}
