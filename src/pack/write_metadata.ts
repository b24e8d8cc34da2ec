import type { JsonObject } from "../text/json.ts";
import { type FormatRange, major, parseOldRange, writeOldRange, writeRange } from "./format.ts";
import { isConditional, type Metadata, type Overlay, OVERLAY_SECTIONS } from "./metadata.ts";

/** How a pack.mcmeta will be read. */
export interface MetadataOptions {
  /** Whether the game will read the file as a resource pack's too, as well as a datapack's. */
  alsoResources?: boolean;
}

/**
 * An overlay without files. It is declared only so that the other overlay entries are valid both
 * before and after 1.21.9: see `writeOverlays`.
 */
export const FILLER_OVERLAY = "loggr_empty";

/**
 * The formats of 1.21.8, the last version that does not read `min_format` and `max_format`. These
 * formats and all lower formats are called old here.
 */
const LAST_OLD_FORMAT = { data: 81, resources: 64 };
/** The lowest `pack_format` that the game accepts together with a range of formats. */
const FIRST_RANGED_FORMAT = 15;

/**
 * The JSON of a pack.mcmeta that versions before and after 1.21.9 read without a warning.
 *
 * The game requires the older keys, `supported_formats` and an overlay's `formats`, if a range
 * starts at an old format, and forbids those keys otherwise. The formats 65 to 81 are old for
 * datapacks but new for resource packs. So in a file that is read as both, neither the pack's range
 * nor the lowest overlay may start at one of these formats.
 */
export function writeMetadata(metadata: Metadata, { alsoResources }: MetadataOptions): JsonObject {
  const { description, formats, overlays, filter, other } = metadata;
  const lastOld = parseOldRange(LAST_OLD_FORMAT[alsoResources ? "resources" : "data"]);
  const { pack, ...sections } = other;
  for (const section of OVERLAY_SECTIONS) {
    const own = overlays.filter((overlay) => overlay.section === section);
    if (own.length === 0) {
      delete sections[section];
      continue;
    }
    const entries = section === "fabric:overlays"
      ? own.map(({ directory, other }) => ({ directory, ...other }))
      : writeOverlays(own, formats, lastOld);
    sections[section] = { entries, ...sections[section] as JsonObject };
  }
  return {
    pack: { description, ...writePackRange(formats, lastOld), ...pack as JsonObject },
    ...sections,
    ...filter.length > 0 && { filter: { block: filter } },
  };
}

function startsOld({ min }: FormatRange): boolean {
  return major(min) <= LAST_OLD_FORMAT.data;
}

function writePackRange(range: FormatRange, lastOld: FormatRange): JsonObject {
  const [first, last] = writeOldRange(range);
  if (last < FIRST_RANGED_FORMAT) return { pack_format: last };
  if (!startsOld(range)) return { pack_format: first, ...writeRange(range) };
  const widened = range.min > lastOld.max ? { ...range, min: lastOld.min } : range;
  return {
    pack_format: Math.max(first, FIRST_RANGED_FORMAT),
    supported_formats: writeOldRange(widened),
    ...writeRange(widened),
  };
}

function writeOverlays(
  overlays: Overlay[],
  packRange: FormatRange,
  lastOld: FormatRange,
): JsonObject[] {
  const withOld = startsOld(packRange) || overlays.some(({ formats }) => startsOld(formats));
  // Versions up to 1.21.8 require `formats` in every entry. Later versions forbid `formats` unless
  // some overlay starts at an old format, and NeoForge looks for such an overlay only among the
  // entries whose conditions hold. If no overlay is sure to qualify, the filler is added.
  const isAllowed = overlays.some((overlay) =>
    overlay.formats.min <= lastOld.max && !isConditional({ ...overlay, section: "overlays" })
  );
  const filler = { directory: FILLER_OVERLAY, formats: lastOld, other: {} };
  return [...withOld && !isAllowed ? [filler] : [], ...overlays].map((overlay) => ({
    directory: overlay.directory,
    ...withOld && { formats: writeOldRange(overlay.formats) },
    ...writeRange(overlay.formats),
    ...overlay.other,
  }));
}
