import { encode } from "../../text/encoding.ts";

const HASH_BITS = 14;

/**
 * Makes a function that gives the position of the first of `phrases` in some bytes, or -1.
 *
 * This is where the time of a large log goes, so it looks at only four bytes in each stride. The
 * stride is short enough that every phrase gets hit, and a table tells which of them might be there.
 */
export function searchFor(phrases: string[]): (bytes: Uint8Array, from: number) => number {
  const needles = phrases.map(encode);
  const stride = Math.min(...needles.map(({ length }) => length)) - 3;
  const isSuspect = new Uint8Array(2 ** HASH_BITS);
  const suspects: { needle: Uint8Array; offset: number }[][] = [];
  for (const needle of needles) {
    for (let offset = 0; offset < stride; offset++) {
      const slot = slotAt(needle, offset);
      isSuspect[slot] = 1;
      (suspects[slot] ??= []).push({ needle, offset });
    }
  }

  return (bytes, from) => {
    for (let at = from; at + 4 <= bytes.length; at += stride) {
      const slot = slotAt(bytes, at);
      if (isSuspect[slot] === 0) continue;
      for (const { needle, offset } of suspects[slot]) {
        if (at - offset >= from && standsAt(bytes, at - offset, needle)) return at - offset;
      }
    }
    return -1;
  };
}

function slotAt(bytes: Uint8Array, at: number): number {
  const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
  return Math.imul(word, 0x9e3779b1) >>> 32 - HASH_BITS;
}

function standsAt(bytes: Uint8Array, start: number, needle: Uint8Array): boolean {
  if (start + needle.length > bytes.length) return false;
  let same = 0;
  while (same < needle.length && bytes[start + same] === needle[same]) same++;
  return same === needle.length;
}
