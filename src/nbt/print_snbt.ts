import { type Nbt, NbtArray, NbtNumber } from "./types.ts";

const SUFFIXES = { byte: "b", short: "s", long: "L", float: "f", double: "d" };
const BARE_KEY = /^(?!true$|false$)[a-z._][\w.+-]*$/i;

/** Writes a value as the game does: compact SNBT with sorted keys. */
export function printSnbt(value: Nbt): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return `${value}`;
  if (value instanceof NbtNumber) return digits(value) + SUFFIXES[value.type];
  if (value instanceof NbtArray) {
    const { values } = value;
    const type = values instanceof Int8Array ? "B" : values instanceof Int32Array ? "I" : "L";
    const suffix = type === "I" || values.length === 0 ? "" : type;
    return `[${type};${values.join(`${suffix},`)}${suffix}]`;
  }
  if (Array.isArray(value)) return `[${value.map(printSnbt).join(",")}]`;
  const pairs = Object.keys(value).sort()
    .map((key) => `${BARE_KEY.test(key) ? key : quote(key)}:${printSnbt(value[key])}`);
  return `{${pairs.join(",")}}`;
}

/** A value for people to read: a string as it is, anything else as SNBT. */
export function textOf(value: Nbt): string {
  return typeof value === "string" ? value : printSnbt(value);
}

function quote(text: string): string {
  if (!/["'\\]/.test(text)) return `"${text}"`;
  const mark = /["']/.exec(text)?.[0] === '"' ? "'" : '"';
  return mark + text.replaceAll("\\", "\\\\").replaceAll(mark, `\\${mark}`) + mark;
}

// Java always shows a decimal point, and an exponent outside 0.001 to 10,000,000.
function digits(number: NbtNumber): string {
  const value = number.toJSON();
  if (typeof value === "string" || (number.type !== "float" && number.type !== "double")) {
    return `${value}`;
  }
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const isPlain = Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7;
  const [mantissa, exponent] = isPlain ? [`${value}`] : value.toExponential().split("e");
  return (mantissa.includes(".") ? mantissa : `${mantissa}.0`) +
    (isPlain ? "" : `E${Number(exponent)}`);
}
