import { explain, LoggrError } from "../error.ts";
import { isObject, type JsonObject } from "../text/json.ts";
import { ALL_FORMATS, type FormatRange, includes, parseOldRange, parseRange } from "./format.ts";

/**
 * The sections of pack.mcmeta that declare overlays: the game's section, and those of mod loaders.
 * A loader's overlays take precedence over the game's.
 */
export const OVERLAY_SECTIONS = ["overlays", "neoforge:overlays", "fabric:overlays"] as const;

export type OverlaySection = typeof OVERLAY_SECTIONS[number];

/** A folder whose files replace the pack's own on some formats. */
export interface Overlay {
  directory: string;
  formats: FormatRange;
  section: OverlaySection;
  /** The other keys of the overlay's entry in pack.mcmeta, such as `neoforge:conditions`. */
  other: JsonObject;
}

/**
 * Patterns for files that the game is to hide in packs loaded earlier. A pattern that is left out
 * matches anything.
 */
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
  /** In order of precedence: a later overlay's files replace an earlier overlay's. */
  overlays: Overlay[];
  filter: FilterPattern[];
  /** What loggr only passes on: sections such as `features`, and unknown keys under `pack`. */
  other: JsonObject;
}

const KNOWN_KEY = /^(description|supported_formats|(pack|min|max)_format)$/;
const KNOWN_OVERLAY_KEY = /^(directory|formats|(min|max)_format)$/;

/** Reads the JSON of a pack.mcmeta. */
export function parseMetadata(json: unknown): Metadata {
  if (!isObject(json) || !isObject(json.pack)) throw new LoggrError('it has no "pack" section');
  const { pack, filter, ...other } = json;
  const overlays = OVERLAY_SECTIONS.flatMap((section) =>
    explain(
      `"${section}"`,
      () => objectsIn(json[section], "entries").map((entry) => parseOverlay(entry, section)),
    )
  );
  for (const section of OVERLAY_SECTIONS) {
    if (isObject(other[section])) other[section] = without(/^entries$/, other[section]);
  }
  return {
    description: pack.description ?? "",
    formats: explain('"pack"', () => parsePackRange(pack)),
    overlays,
    filter: explain('"filter"', () => objectsIn(filter, "block").map(parseFilterPattern)),
    other: { ...other, pack: without(KNOWN_KEY, pack) },
  };
}

/** Whether `overlay` depends on more than the format, such as on a loader, a mod or a setting. */
export function isConditional({ section, other }: Overlay): boolean {
  return section !== "overlays" || Object.keys(other).some((key) => key.includes("condition"));
}

function without(keys: RegExp, object: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.test(key)));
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

function parseOverlay(entry: JsonObject, section: OverlaySection): Overlay {
  const { directory } = entry;
  if (typeof directory !== "string" || !/^[\w.-]+$/.test(directory)) {
    throw new LoggrError(
      `${
        JSON.stringify(directory)
      } cannot be the directory of an overlay; use a-z, A-Z, 0-9 and _ - .`,
    );
  }
  // Fabric ignores formats: an entry's condition alone decides whether the overlay applies.
  const formats = section === "fabric:overlays"
    ? ALL_FORMATS
    : explain(directory, () => parseNewRange(entry) ?? parseOldRange(entry.formats));
  return { directory, formats, section, other: without(KNOWN_OVERLAY_KEY, entry) };
}

function parseFilterPattern({ namespace, path }: JsonObject): FilterPattern {
  const isPattern = (value: unknown) => value === undefined || typeof value === "string";
  if (isPattern(namespace) && isPattern(path)) return { namespace, path };
  throw new LoggrError('"namespace" and "path" must be text');
}
