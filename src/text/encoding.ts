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
  // Guessing a legacy code page could silently change the user's text, so this is an error.
  const lossy = new TextDecoder(encodingOf(bytes)).decode(bytes);
  const line = lossy.slice(0, lossy.indexOf("\ufffd")).split("\n").length;
  throw new LoggrError(`line ${line} is not valid UTF-8; save the file as UTF-8`);
}

/** Like {@linkcode decode}, but gives `undefined` if the bytes are not valid UTF-8 or UTF-16. */
export function tryDecode(bytes: Uint8Array): string | undefined {
  try {
    // The decoder drops one byte order mark. A file can start with two, if a tool took the first
    // mark for text and added its own.
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return text.replace(/^\ufeff+/, "");
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** Holds `bytes` in a string, one character for each byte, so that a regex can search them. */
export function undecoded({ buffer, byteOffset, length }: Uint8Array): string {
  return Buffer.from(buffer, byteOffset, length).toString("latin1");
}

/** The bytes that an {@linkcode undecoded} string stands for. */
export function bytesOf(raw: string): Uint8Array {
  return Buffer.from(raw, "latin1");
}

/** The text that an {@linkcode undecoded} string stands for, read as UTF-8. */
export function decoded(raw: string): string {
  // Adding a space and cutting it off makes V8 copy the text. `raw` may be a slice of a much larger
  // string, all of which would otherwise stay in memory.
  return /[\x80-\xff]/.test(raw) ? decoder.decode(bytesOf(raw)) : ` ${raw}`.slice(1);
}

/** Rewrites a text file as UTF-8 with LF line ends and no byte order mark. */
export function normalizeText(bytes: Uint8Array): Uint8Array {
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (!hasMark && encodingOf(bytes) === "utf-8" && !bytes.includes(0x0d)) return bytes;
  const text = tryDecode(bytes);
  // The file is probably in a legacy code page. The game tolerates such bytes, so they stay.
  if (text === undefined) return hasMark ? bytes.subarray(3) : bytes;
  return encode(text.replace(/\r\n?/g, "\n"));
}

/** Whether two files hold the same bytes. */
export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/**
 * The encoding of a file, judged by its first two bytes. UTF-16 without a byte order mark is
 * recognised by a zero byte, on the assumption that the first character is ASCII.
 */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}
