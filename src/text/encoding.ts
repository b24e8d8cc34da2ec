import { Buffer } from "node:buffer";
import { LoggrError } from "../error.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Encodes text as UTF-8. */
export function encode(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Encodes text in an encoding that {@linkcode encodingOf} has named. */
export function encodeAs(text: string, encoding: string): Uint8Array {
  if (encoding === "utf-8") return encode(text);
  const littleEndian = Buffer.from(text, "utf16le");
  return encoding === "utf-16be" ? littleEndian.swap16() : littleEndian;
}

/** Decodes a text file as editors save it: UTF-8 or UTF-16, with or without a byte order mark. */
export function decode(bytes: Uint8Array): string {
  const text = tryDecode(bytes);
  if (text !== undefined) return text;
  // Guessing a legacy code page would change the user's text without a word.
  const lossy = new TextDecoder(encodingOf(bytes)).decode(bytes);
  const line = lossy.slice(0, lossy.indexOf("\ufffd")).split("\n").length;
  throw new LoggrError(`line ${line} is not valid UTF-8; save the file as UTF-8`);
}

/** Like {@linkcode decode}, but gives `undefined` for bytes that are not such text. */
export function tryDecode(bytes: Uint8Array): string | undefined {
  try {
    // The decoder drops one byte order mark; tools that disagree about it can leave a second.
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return text.replace(/^\ufeff+/, "");
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** The string that has one character for each of `bytes`. */
export function undecoded({ buffer, byteOffset, length }: Uint8Array): string {
  return Buffer.from(buffer, byteOffset, length).toString("latin1");
}

/** The bytes that an {@linkcode undecoded} string stands for. */
export function bytesOf(raw: string): Uint8Array {
  return Buffer.from(raw, "latin1");
}

/** The text that an {@linkcode undecoded} string stands for, read as UTF-8. */
export function decoded(raw: string): string {
  // The space makes a copy. A slice would keep the whole string that `raw` is part of in memory.
  return /[\x80-\xff]/.test(raw) ? decoder.decode(bytesOf(raw)) : ` ${raw}`.slice(1);
}

/** Rewrites a text file as UTF-8 with LF line ends and no byte order mark. */
export function normalizeText(bytes: Uint8Array): Uint8Array {
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (!hasMark && encodingOf(bytes) === "utf-8" && !bytes.includes(0x0d)) return bytes;
  const text = tryDecode(bytes);
  // The game reads past stray bytes of a legacy code page, so such a file keeps them.
  if (text === undefined) return hasMark ? bytes.subarray(3) : bytes;
  return encode(text.replace(/\r\n?/g, "\n"));
}

/** Whether two files hold the same bytes. */
export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** UTF-16 without a byte order mark is known by the zero byte in its first, ASCII, character. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}
