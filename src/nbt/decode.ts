import { LoggrError } from "../error.ts";
import { undecoded } from "../text/encoding.ts";
import { type Nbt, NbtArray, type NbtCompound, NbtNumber, put, unwrap } from "./types.ts";

/** The file ends too soon or fails its checksum, as it does while the game is writing it. */
export class IncompleteError extends LoggrError {}

/** The number that stands for each type in a file. */
export const TAG = {
  end: 0,
  byte: 1,
  short: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
  byteArray: 7,
  string: 8,
  list: 9,
  compound: 10,
  intArray: 11,
  longArray: 12,
} as const;

/** The game's own limit on how deeply lists and compounds nest. */
const MAX_DEPTH = 512;
/**
 * An element can take one byte in the file and a hundred in memory, so a limit on the file's size
 * would not be enough to limit memory use.
 */
const MAX_LIST_ELEMENTS = 16_000_000;

/** Reads uncompressed, big-endian NBT whose root is a compound. */
export function decodeNbt(bytes: Uint8Array): NbtCompound {
  return new Decoder(bytes).root();
}

class Decoder {
  #at = 0;
  #listElements = 0;
  #bytes: Uint8Array;
  #view: DataView;
  /**
   * The file as a string with one character for each byte. Slicing an ASCII string out of this is
   * faster than decoding the string's bytes.
   */
  #latin1: string;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#latin1 = undecoded(bytes);
  }

  root(): NbtCompound {
    if (this.#bytes[this.#take(1)] !== TAG.compound) throw new LoggrError("it is not an NBT file");
    this.#string();
    return this.#compound(1);
  }

  /** Moves past `length` bytes, and returns where they start. */
  #take(length: number): number {
    const start = this.#at;
    this.#require(length);
    this.#at += length;
    return start;
  }

  #require(length: number): void {
    if (length >= 0 && this.#at + length <= this.#bytes.length) return;
    throw new IncompleteError(`at byte ${this.#at}, a length of ${length} does not fit the file`);
  }

  #value(type: number, depth: number): Nbt {
    const view = this.#view;
    switch (type) {
      case TAG.byte:
        return new NbtNumber("byte", view.getInt8(this.#take(1)));
      case TAG.short:
        return new NbtNumber("short", view.getInt16(this.#take(2)));
      case TAG.int:
        return view.getInt32(this.#take(4));
      case TAG.long:
        return new NbtNumber("long", view.getBigInt64(this.#take(8)));
      case TAG.float:
        return new NbtNumber("float", view.getFloat32(this.#take(4)));
      case TAG.double:
        return new NbtNumber("double", view.getFloat64(this.#take(8)));
      case TAG.string:
        return this.#string();
      case TAG.list:
        return this.#list(this.#deeper(depth));
      case TAG.compound:
        return this.#compound(this.#deeper(depth));
      case TAG.byteArray:
      case TAG.intArray:
      case TAG.longArray:
        return this.#array(type);
      default:
        throw new LoggrError(
          `before byte ${this.#at} stands ${type}, which is not a type of value`,
        );
    }
  }

  #deeper(depth: number): number {
    if (depth < MAX_DEPTH) return depth + 1;
    throw new LoggrError(`it is nested deeper than the game's limit of ${MAX_DEPTH}`);
  }

  #compound(depth: number): NbtCompound {
    const compound: NbtCompound = {};
    for (let type; (type = this.#bytes[this.#take(1)]) !== TAG.end;) {
      put(compound, this.#string(), this.#value(type, depth));
    }
    return compound;
  }

  #list(depth: number): Nbt[] {
    const type = this.#bytes[this.#take(1)];
    const length = this.#view.getInt32(this.#take(4));
    this.#require(length);
    if ((this.#listElements += length) > MAX_LIST_ELEMENTS) {
      throw new LoggrError(`its lists hold more than the limit of ${MAX_LIST_ELEMENTS} elements`);
    }
    const list = new Array<Nbt>(length);
    for (let index = 0; index < length; index++) list[index] = unwrap(this.#value(type, depth));
    return list;
  }

  #array(type: number): NbtArray {
    const Elements = type === TAG.byteArray
      ? Int8Array
      : type === TAG.intArray
      ? Int32Array
      : BigInt64Array;
    const view = this.#view;
    const length = view.getInt32(this.#take(4));
    const start = this.#take(length * Elements.BYTES_PER_ELEMENT);
    const values = new Elements(length);
    for (let index = 0; index < length; index++) {
      if (values instanceof Int8Array) values[index] = view.getInt8(start + index);
      else if (values instanceof Int32Array) values[index] = view.getInt32(start + 4 * index);
      else values[index] = view.getBigInt64(start + 8 * index);
    }
    return new NbtArray(values);
  }

  #string(): string {
    const length = this.#view.getUint16(this.#take(2));
    const start = this.#take(length);
    const end = start + length;
    for (let at = start; at < end; at++) {
      if (this.#bytes[at] >= 0x80) return decodeModifiedUtf8(this.#bytes.subarray(start, end));
    }
    return this.#latin1.slice(start, end);
  }
}

/** Java's form of UTF-8, which encodes each UTF-16 unit by itself, and NUL in two bytes. */
function decodeModifiedUtf8(bytes: Uint8Array): string {
  const units: number[] = [];
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at++];
    const more = first < 0x80 ? 0 : first >> 5 === 0b110 ? 1 : first >> 4 === 0b1110 ? 2 : -1;
    let unit = more === 0 ? first : first & (0x3f >> more);
    let read = 0;
    for (; read < more && bytes[at] >> 6 === 0b10; read++) unit = unit << 6 | bytes[at++] & 0x3f;
    if (read !== more) throw new LoggrError("a string in it is not valid modified UTF-8");
    units.push(unit);
  }
  return String.fromCharCode(...units);
}
