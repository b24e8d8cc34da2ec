// How each version prints NBT.
import { printSnbt } from "../../../src/nbt/print_snbt.ts";
import { elementsOf, isCompound, type Nbt, NbtArray } from "../../../src/nbt/types.ts";
import { SNBT_FORMAT } from "./types.ts";

const SIMPLE_KEY = /^[\w.+-]+$/;
const NEW_SIMPLE_KEY = /^(?!true$|false$)[a-z._][\w.+-]*$/i;
const ESCAPES: Record<string, string> = { "\b": "b", "\t": "t", "\n": "n", "\f": "f", "\r": "r" };
const FOLDED = "<...>";

/** SNBT as macros and the log file have it. */
export function compact(value: Nbt, format: number): string {
  const isNew = format >= SNBT_FORMAT;
  if (typeof value === "string") return isNew ? escaped(value) : printSnbt(value);
  if (Array.isArray(value)) return `[${value.map((element) => compact(element, format)).join()}]`;
  if (!isCompound(value)) return printSnbt(value);
  const pairs = Object.keys(value).sort().map((key) => {
    const isBare = (isNew ? NEW_SIMPLE_KEY : SIMPLE_KEY).test(key);
    return `${isBare ? key : compact(key, format)}:${compact(value[key], format)}`;
  });
  return `{${pairs.join()}}`;
}

/** SNBT as an nbt component shows it from 26.1. */
export function spaced(value: Nbt, depth = 0): string {
  if (typeof value === "string") return escaped(value);
  if (value instanceof NbtArray) {
    const elements = elementsOf(value)!;
    const shown = elements.slice(0, 128).map((element) => ` ${printSnbt(element)}`);
    return `${printSnbt(value).slice(0, 3)}${shown.join()}${
      elements[128] === undefined ? "" : `,${FOLDED}`
    }]`;
  }
  if (!Array.isArray(value) && !isCompound(value)) return printSnbt(value);
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  if (depth >= 64 && Object.keys(value).length > 0) return open + FOLDED + close;
  const parts = Array.isArray(value)
    ? value.map((element) => spaced(element, depth + 1))
    : inHashOrder(Object.keys(value)).map((key) =>
      `${SIMPLE_KEY.test(key) ? key : escaped(key)}: ${spaced(value[key], depth + 1)}`
    );
  return open + parts.join(", ") + close;
}

function escaped(text: string) {
  const hex = (char: string) => char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
  return printSnbt(text).replace(/[^ -\uffff]/g, (char) => `\\${ESCAPES[char] ?? `x${hex(char)}`}`);
}

/** The order of a Java `HashMap` into which the keys were put one by one. */
function inHashOrder(keys: string[]) {
  let buckets = 16;
  while (keys.length > buckets * 0.75) buckets *= 2;
  const bucket = (key: string) => {
    const hash = key.split("").reduce((hash, char) => 31 * hash + char.charCodeAt(0) | 0, 0);
    return (hash ^ hash >>> 16) & buckets - 1;
  };
  return keys.sort((a, b) => bucket(a) - bucket(b));
}
