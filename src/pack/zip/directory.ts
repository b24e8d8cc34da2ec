import { LoggrError } from "../../error.ts";
import type { Warn } from "../pack.ts";
import { FULL_16, FULL_32, SIGNATURE, SIZE } from "./format.ts";

/** One entry of a zip, still compressed. */
export interface ZipEntry {
  name: Uint8Array;
  encrypted: boolean;
  method: number;
  crc: number;
  /** The size that it claims to have once unpacked. */
  size: number;
  data: Uint8Array;
}

/** Where a zip's list of entries is. */
interface Directory {
  start: number;
  end: number;
  count: number;
  /**
   * How many bytes of other data come before the zip. The zip's offsets do not count these bytes.
   */
  shift: number;
}

const ZIP64_FIELD = 1;

/**
 * Lists a zip's entries from its central directory, as the game does. The sizes in the central
 * directory are correct even for entries with data descriptors, whose local headers have no sizes.
 */
export function readDirectory(bytes: Uint8Array, warn: Warn): ZipEntry[] {
  const zip = new Reader(bytes);
  const { start, end, count, shift } = locateDirectory(zip);
  const entries: ZipEntry[] = [];
  for (let at = start; at < end;) {
    zip.expect(at, SIGNATURE.central);
    const name = zip.slice(at + SIZE.central, zip.u16(at + 28));
    const extra = zip.slice(at + SIZE.central + name.length, zip.u16(at + 30));
    const [size, packedSize, offset] = widen(
      [24, 20, 42].map((field) => zip.u32(at + field)),
      extra,
    );

    const local = offset + shift;
    zip.expect(local, SIGNATURE.local);
    const dataStart = local + SIZE.local + zip.u16(local + 26) + zip.u16(local + 28);
    entries.push({
      name,
      encrypted: (zip.u16(at + 8) & 1) === 1,
      method: zip.u16(at + 10),
      crc: zip.u32(at + 16),
      size,
      data: zip.slice(dataStart, packedSize),
    });
    at += SIZE.central + name.length + extra.length + zip.u16(at + 32);
  }
  // For more entries than 16 bits can count, tools without Zip64 let the count wrap round, or write
  // its maximum.
  if (count !== FULL_16 && (count - entries.length) % (FULL_16 + 1) !== 0) {
    warn(`may be damaged: it counts ${count} entries, but has ${entries.length}`);
  }
  return entries;
}

function locateDirectory(zip: Reader): Directory {
  // The end record is last in the file, except for the zip's comment. The comment may happen to
  // contain the end record's signature, so each match is checked.
  const last = zip.bytes.length - SIZE.end;
  let isZip = false;
  for (let at = last; at >= Math.max(0, last - FULL_16); at--) {
    if (zip.u32(at) !== SIGNATURE.end) continue;
    isZip = true;
    const found = directoryBefore(zip, at);
    const isSound = found.start === found.end
      ? at + zip.u16(at + 20) === last
      : found.shift >= 0 && zip.u32(found.start) === SIGNATURE.central;
    if (isSound) return found;
  }
  if (isZip) damaged();
  throw new LoggrError("it is not a zip archive, or it is cut short; get the file again");
}

function directoryBefore(zip: Reader, endRecord: number): Directory {
  const locator = endRecord - SIZE.locator64;
  const record = locator >= 0 && zip.u32(locator) === SIGNATURE.locator64
    ? zip.u64(locator + 8)
    : Infinity;
  const [end, size, offset, count] = record < locator && zip.u32(record) === SIGNATURE.end64
    ? [record, zip.u64(record + 40), zip.u64(record + 48), zip.u64(record + 32)]
    : [endRecord, zip.u32(endRecord + 12), zip.u32(endRecord + 16), zip.u16(endRecord + 10)];
  return { start: end - size, end, count, shift: end - size - offset };
}

/** Replaces each value that did not fit 32 bits with its real value from the Zip64 extra field. */
function widen(values: number[], extra: Uint8Array): number[] {
  if (!values.includes(FULL_32)) return values;
  const fields = new Reader(extra);
  let at = 0;
  while (fields.u16(at) !== ZIP64_FIELD) at += 4 + fields.u16(at + 2);
  let taken = 0;
  return values.map((value) => value === FULL_32 ? fields.u64(at + 4 + 8 * taken++) : value);
}

function damaged(): never {
  throw new LoggrError("its list of files is damaged; get the file again");
}

class Reader {
  constructor(readonly bytes: Uint8Array) {}

  slice(at: number, length: number): Uint8Array {
    return at + length <= this.bytes.length ? this.bytes.subarray(at, at + length) : damaged();
  }

  u16(at: number): number {
    return at + 2 <= this.bytes.length ? this.bytes[at] | this.bytes[at + 1] << 8 : damaged();
  }

  u32(at: number): number {
    return this.u16(at) + this.u16(at + 2) * 2 ** 16;
  }

  u64(at: number): number {
    return this.u32(at) + this.u32(at + 4) * 2 ** 32;
  }

  expect(at: number, signature: number): void {
    if (this.u32(at) !== signature) damaged();
  }
}
