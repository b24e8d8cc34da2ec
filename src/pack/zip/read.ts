import { crc32, inflateRawSync } from "node:zlib";
import { explain, LoggrError } from "../../error.ts";
import { sameBytes, tryDecode } from "../../text/encoding.ts";
import { isLitter } from "../litter.ts";
import type { Files } from "../pack.ts";
import { readDirectory, type ZipEntry } from "./directory.ts";
import { DEFLATED, STORED } from "./format.ts";

const MAX_UNPACKED_BYTES = 2 ** 30;

/** The upper half of code page 437, which a name is in if it is not UTF-8. */
const CP437 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** Unpacks a zip in memory, without its litter. */
export function readZip(bytes: Uint8Array): Files {
  const entries = readDirectory(bytes);
  // No entry is let grow past the size that it claims, so this bounds the work before any is done.
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_BYTES) {
    throw new LoggrError("it would unpack to more than the limit of 1 GiB");
  }
  const files: Files = new Map();
  for (const entry of entries) {
    const name = decodeName(entry.name);
    explain(`the entry ${name}`, () => {
      const steps = safeSteps(name);
      const isFolder = entry.size === 0 && (/[\\/]$/.test(name) || steps.length === 0);
      if (isFolder || steps.some(isLitter)) return;
      const [path, content] = [steps.join("/"), unpack(entry)];
      if (path === "") throw new LoggrError("it has no name");
      if (files.has(path) && !sameBytes(files.get(path)!, content)) {
        throw new LoggrError("it stands twice, with different content");
      }
      files.set(path, content);
    });
  }
  return files;
}

function decodeName(name: Uint8Array): string {
  return tryDecode(name) ??
    Array.from(name, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join("");
}

function safeSteps(name: string): string[] {
  const steps = name.split(/[\\/]/).filter((step) => step !== "" && step !== ".");
  // Windows drops a name's last dots and spaces, so ".. " climbs too.
  const climbs = steps.some((step) => /^\.[. ]+$/.test(step));
  if (climbs || (/^([\\/]|[a-z]:)/i.test(name) && steps.length > 0)) {
    throw new LoggrError("its path leads out of the pack");
  }
  if (/\p{Cc}/u.test(name)) throw new LoggrError("its name holds a control character");
  return steps;
}

function unpack({ encrypted, method, crc, size, data }: ZipEntry): Uint8Array {
  if (encrypted) throw new LoggrError("it is encrypted; zip the pack again without a password");
  if (method !== STORED && method !== DEFLATED) {
    throw new LoggrError(`the game cannot read compression method ${method}; zip it with deflate`);
  }
  const content = method === STORED ? data : inflate(data, size);
  if (content.length !== size || crc32(content) !== crc) {
    throw new LoggrError("it is damaged (wrong CRC or size); get the file again");
  }
  return content;
}

function inflate(data: Uint8Array, size: number): Uint8Array {
  try {
    // One chunk of just the right size: the default would hold on to 16 KiB for each small file.
    const options = { maxOutputLength: size + 1, chunkSize: Math.max(64, size + 1) };
    const content = inflateRawSync(data, options);
    return new Uint8Array(content.buffer, content.byteOffset, content.length);
  } catch (cause) {
    throw new LoggrError("it is damaged, or larger than it claims; get the file again", { cause });
  }
}
