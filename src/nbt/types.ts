/**
 * A value in the game's data format. A string, an int, a list and a compound are the JavaScript
 * value of that shape; the other types are wrapped so that they keep their type.
 */
export type Nbt = string | number | NbtNumber | NbtArray | Nbt[] | NbtCompound;

/** An NBT compound. Any text may be a key, `__proto__` included. */
export interface NbtCompound {
  /** The value under a key. */
  [key: string]: Nbt;
}

/**
 * An NBT number that is not an int.
 *
 * @example
 * ```ts
 * import { NbtNumber } from "@loggr/loggr";
 *
 * JSON.stringify(new NbtNumber("float", Math.fround(0.1))); // "0.1"
 * ```
 */
export class NbtNumber {
  /** Wraps a value of the given type. */
  constructor(
    /** The NBT type. */
    readonly type: "byte" | "short" | "long" | "float" | "double",
    /** The exact value: a bigint for a long. */
    readonly value: number | bigint,
  ) {}

  /** The value as a JSON number, or as a string if a JSON number cannot hold the value exactly. */
  toJSON(): number | string {
    const { type, value } = this;
    if (typeof value === "bigint") return longToJson(value);
    if (!Number.isFinite(value)) return `${value}`;
    return type === "float" ? shortestFloat(value) : value;
  }
}

/**
 * An NBT array of bytes, ints or longs.
 *
 * @example
 * ```ts
 * import { NbtArray } from "@loggr/loggr";
 *
 * JSON.stringify(new NbtArray(Int32Array.of(1, 2))); // "[1,2]"
 * ```
 */
export class NbtArray {
  /** Wraps the elements. */
  constructor(
    /** The elements, whose type is that of the array. */
    readonly values: Int8Array | Int32Array | BigInt64Array,
  ) {}

  /** The elements as JSON numbers. A long that is too large to be exact becomes a string. */
  toJSON(): (number | string)[] {
    const { values } = this;
    return values instanceof BigInt64Array ? Array.from(values, longToJson) : [...values];
  }
}

/** Whether a value is a compound. */
export function isCompound(value: Nbt | undefined): value is NbtCompound {
  return typeof value === "object" && Object.getPrototypeOf(value) === Object.prototype;
}

/** The value under `key`, if `parent` is a compound that has one. */
export function child(parent: Nbt | undefined, key: string): Nbt | undefined {
  return isCompound(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
}

/** Sets a key of a compound. Plain assignment to the key `__proto__` could set the prototype. */
export function put(compound: NbtCompound, key: string, value: Nbt): void {
  if (key !== "__proto__") compound[key] = value;
  else {
    const plain = { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(compound, key, { value, ...plain });
  }
}

/** The value of a number of any type. */
export function numberOf(value: Nbt | undefined): number | undefined {
  if (typeof value === "number") return value;
  return value instanceof NbtNumber ? Number(value.value) : undefined;
}

/** The elements of a list or an array. */
export function elementsOf(value: Nbt): Nbt[] | undefined {
  if (Array.isArray(value)) return value;
  if (!(value instanceof NbtArray)) return undefined;
  if (value.values instanceof Int32Array) return [...value.values];
  const type = value.values instanceof Int8Array ? "byte" : "long";
  return [...value.values].map((element) => new NbtNumber(type, element));
}

function longToJson(value: bigint): number | string {
  return -(2n ** 53n) <= value && value <= 2n ** 53n ? Number(value) : `${value}`;
}

/**
 * The number with the fewest digits that is still the same float. As in Java, the search starts at
 * two digits.
 */
function shortestFloat(value: number): number {
  for (let digits = 2; digits <= 9 && value !== 0; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}

/**
 * Returns the value inside an element of the form `{"": value}`. The game wraps elements like this
 * to store a list of mixed types, since a list in an NBT file has only one type.
 */
export function unwrap(element: Nbt): Nbt {
  return isCompound(element) && "" in element && Object.keys(element).length === 1
    ? element[""]
    : element;
}
