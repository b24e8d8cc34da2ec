import { explain, LoggrError } from "../error.ts";
import { isObject, type JsonObject } from "../text/json.ts";
import {
  type FormatRange,
  includes,
  major,
  parseOldRange,
  parseRange,
  writeOldRange,
  writeRange,
} from "./format.ts";

/** A folder whose files replace the pack's own on some formats. */
export interface Overlay {
  directory: string;
  formats: FormatRange;
}

/** Patterns for files of lower packs that the game is to hide. A missing one matches anything. */
export interface FilterPattern {
  /** A regular expression for the namespace. */
  namespace?: string;
  /** A regular expression for the path inside the namespace, such as `recipe/.*`. */
  path?: string;
}

/** What pack.mcmeta says, whichever way it was spelled. */
export interface Metadata {
  description: unknown;
  formats: FormatRange;
  overlays: Overlay[];
  filter: FilterPattern[];
  /** What loggr has no use for: sections such as `features`, and other keys under `pack`. */
  other: JsonObject;
}

/** The format of 1.21.8, the last version that reads only the older spellings. */
const LAST_OLD_FORMAT = 81;
/** The lowest `pack_format` that may stand beside a range. */
const FIRST_RANGED_FORMAT = 15;

const KNOWN_KEY = /^(description|supported_formats|(pack|min|max)_format)$/;

/** Reads the JSON of a pack.mcmeta. */
export function parseMetadata(json: unknown): Metadata {
  if (!isObject(json) || !isObject(json.pack)) throw new LoggrError('it has no "pack" section');
  const { pack, overlays, filter, ...other } = json;
  return {
    description: pack.description ?? "",
    formats: explain('"pack"', () => parsePackRange(pack)),
    overlays: explain('"overlays"', () => objectsIn(overlays, "entries").map(parseOverlay)),
    filter: explain('"filter"', () => objectsIn(filter, "block").map(parseFilterPattern)),
    other: {
      ...other,
      pack: Object.fromEntries(Object.entries(pack).filter(([key]) => !KNOWN_KEY.test(key))),
    },
  };
}

/** The JSON of a pack.mcmeta that versions on both sides of 1.21.9 read without a warning. */
export function writeMetadata(metadata: Metadata): JsonObject {
  const { description, formats, overlays, filter, other } = metadata;
  const { pack, ...sections } = other;
  return {
    pack: { description, ...writePackRange(formats), ...pack as JsonObject },
    ...overlays.length > 0 && { overlays: { entries: writeOverlays(overlays, formats) } },
    ...filter.length > 0 && { filter: { block: filter } },
    ...sections,
  };
}

function objectsIn(section: unknown, key: string): JsonObject[] {
  if (section === undefined) return [];
  const list = isObject(section) ? section[key] : undefined;
  if (Array.isArray(list) && list.every(isObject)) return list;
  throw new LoggrError(`expected {"${key}": [...]} with a list of objects`);
}

function parseNewRange({ min_format, max_format }: JsonObject): FormatRange | undefined {
  if (min_format === undefined && max_format === undefined) return undefined;
  return parseRange(min_format, max_format);
}

function parsePackRange(pack: JsonObject): FormatRange {
  const range = parseNewRange(pack);
  if (range) return range;
  const single = explain("pack_format", () => parseRange(pack.pack_format, pack.pack_format));
  // The game ignores a supported_formats that is malformed or leaves pack_format out.
  try {
    const supported = parseOldRange(pack.supported_formats);
    return includes(supported, single.min) ? supported : single;
  } catch (error) {
    if (error instanceof LoggrError) return single;
    throw error;
  }
}

function parseOverlay(entry: JsonObject): Overlay {
  const { directory } = entry;
  if (typeof directory !== "string" || !/^(?!\.+$|data$|assets$)[\w.-]+$/.test(directory)) {
    throw new LoggrError(`${JSON.stringify(directory)} cannot be the directory of an overlay`);
  }
  const formats = explain(directory, () => parseNewRange(entry) ?? parseOldRange(entry.formats));
  return { directory, formats };
}

function parseFilterPattern({ namespace, path }: JsonObject): FilterPattern {
  const isPattern = (value: unknown) => value === undefined || typeof value === "string";
  if (isPattern(namespace) && isPattern(path)) return { namespace, path };
  throw new LoggrError('"namespace" and "path" must be text');
}

function startsOld({ min }: FormatRange): boolean {
  return major(min) <= LAST_OLD_FORMAT;
}

function writePackRange(range: FormatRange): JsonObject {
  const [first, last] = writeOldRange(range);
  if (last < FIRST_RANGED_FORMAT) return { pack_format: last };
  return {
    pack_format: Math.max(first, FIRST_RANGED_FORMAT),
    ...startsOld(range) && { supported_formats: [first, last] },
    ...writeRange(range),
  };
}

function writeOverlays(overlays: Overlay[], packRange: FormatRange): JsonObject[] {
  const anyStartsOld = overlays.some(({ formats }) => startsOld(formats));
  // Old versions demand `formats`, and new ones forbid it unless some overlay starts at an old
  // format. A pack for both sides therefore needs such an overlay, even if it is empty.
  const filler = !anyStartsOld && startsOld(packRange)
    ? [{ directory: "loggr_empty", formats: parseOldRange(LAST_OLD_FORMAT) }]
    : [];
  const withOld = anyStartsOld || filler.length > 0;
  return [...filler, ...overlays].map(({ directory, formats }) => ({
    directory,
    ...withOld && { formats: writeOldRange(formats) },
    ...writeRange(formats),
  }));
}
