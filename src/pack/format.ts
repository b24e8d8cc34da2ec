import { LoggrError } from "../error.ts";
import { isObject, type JsonObject } from "../text/json.ts";

/**
 * A data pack format as one number, `major * MINORS + minor`. Formats then compare with `<`, and
 * the first format after a range is `max + 1`.
 */
export type Format = number;

/** The formats from `min` to `max`, both included. */
export interface FormatRange {
  min: Format;
  max: Format;
}

const MINORS = 2 ** 20;
const ANY_MINOR = MINORS - 1;

/** The range that every format is in. */
export const ALL_FORMATS: FormatRange = { min: 0, max: 2 ** 31 * MINORS - 1 };

/** The major part of a format. Before 1.21.9, formats have no minor part. */
export function major(format: Format): number {
  return Math.floor(format / MINORS);
}

/** Reads two bounds, each `n`, `[n]` or `[major, minor]`. */
export function parseRange(min: unknown, max: unknown): FormatRange {
  const range = { min: parseBound(min, 0), max: parseBound(max, ANY_MINOR) };
  if (range.min > range.max) {
    throw new LoggrError(`the range ${showRange(range)} is backwards; put the lower format first`);
  }
  return range;
}

/** Reads the older spellings of a range: `n`, `[min, max]` or `{min_inclusive, max_inclusive}`. */
export function parseOldRange(value: unknown): FormatRange {
  if (isObject(value)) return parseRange(value.min_inclusive, value.max_inclusive);
  return Array.isArray(value) ? parseRange(value[0], value.at(-1)) : parseRange(value, value);
}

/** A range as pack.mcmeta spells it from 1.21.9. */
export function writeRange({ min, max }: FormatRange): JsonObject {
  return { min_format: writeBound(min, 0), max_format: writeBound(max, ANY_MINOR) };
}

/** A range as pack.mcmeta spells it up to 1.21.8. */
export function writeOldRange({ min, max }: FormatRange): [number, number] {
  return [major(min), major(max)];
}

/** A range for a message: "48 to 94.1". */
export function showRange({ min, max }: FormatRange): string {
  const [from, to] = [writeBound(min, 0), writeBound(max, ANY_MINOR)]
    .map((bound) => [bound].flat().join("."));
  if (from === to) return from;
  // An upper bound without a minor includes every minor. "94.1 to 94" would look backwards, so it
  // is shown as "94.1 to 94.x".
  return `${from} to ${to}${from.startsWith(`${to}.`) ? ".x" : ""}`;
}

export function includes(range: FormatRange, format: Format): boolean {
  return range.min <= format && format <= range.max;
}

/** Whether some format lies in both ranges. */
export function overlap(a: FormatRange, b: FormatRange): boolean {
  return a.min <= b.max && b.min <= a.max;
}

/** Joins neighbours in the sorted `ranges` where no format lies between them. */
export function joinRanges(ranges: FormatRange[]): FormatRange[] {
  const joined: FormatRange[] = [];
  for (const range of ranges) {
    const last = joined.at(-1);
    if (last && last.max + 1 === range.min) last.max = range.max;
    else joined.push({ ...range });
  }
  return joined;
}

/**
 * Splits the formats that `ranges` span at every start and end of a range. Each resulting stretch
 * lies either wholly inside or wholly outside each of `ranges`.
 */
export function stretches(ranges: FormatRange[]): FormatRange[] {
  const cuts = [...new Set(ranges.flatMap(({ min, max }) => [min, max + 1]))].sort((a, b) => a - b);
  return cuts.slice(1).map((next, index) => ({ min: cuts[index], max: next - 1 }));
}

function parseBound(value: unknown, missingMinor: number): Format {
  const parts: unknown[] = Array.isArray(value) ? value : [value];
  if (parts.length < 1 || !parts.every(isFormatNumber)) {
    const found = JSON.stringify(value) ?? "nothing";
    throw new LoggrError(`a format is a whole number or [major, minor], but found ${found}`);
  }
  // Some packs write 94.1 when they mean [94, 1]. The game reads that number as 94.
  const [first, minor = missingMinor] = parts.map(Math.trunc);
  return first * MINORS + Math.min(minor, ANY_MINOR);
}

function isFormatNumber(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value < 2 ** 31;
}

function writeBound(format: Format, missingMinor: number): number | number[] {
  return format % MINORS === missingMinor ? major(format) : [major(format), format % MINORS];
}
