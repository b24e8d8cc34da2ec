// Warnings about files and tag entries that a merge loses because several packs have the same path.
import { listSome } from "../../text/count.ts";
import { tryDecode } from "../../text/encoding.ts";
import { type FormatRange, overlap } from "../format.ts";
import { isConditional, type Overlay } from "../metadata.ts";
import { activeOn, copyOf, overlaysHolding } from "../overlays.ts";
import { ICON_FILE, type Pack, type Warn } from "../pack.ts";
import { mergeTags, parseTag, TAG_PATH } from "../tag.ts";
import { sameFile } from "./same_file.ts";

interface Copy {
  name: string;
  bytes: Uint8Array;
}

interface HeldCopy extends Copy {
  overlay: Overlay;
}

/** A file or tag entry that is lost. Losses whose `tell` gives the same text share one warning. */
interface Loss {
  what: string;
  tell(list: string, isOne: boolean): string;
}

/**
 * Warns once for each cause of loss. `shared` maps each path that is in several packs to those
 * packs.
 */
export function warnOfLosses(
  shared: Map<string, Pack[]>,
  stretches: FormatRange[],
  warn: Warn,
): void {
  const losses = [...shared].flatMap(([resource, packs]) => {
    // Nearly every pack has an icon, so using the last one needs no warning.
    if (resource === ICON_FILE) return [];
    const find = TAG_PATH.test(resource) ? discardedEntries : replacedFiles;
    return [
      ...activeCopies(resource, packs, stretches).flatMap((copies) => find(resource, copies)),
      ...clashingOverlays(resource, packs),
    ];
  });
  for (const alike of Map.groupBy(losses, ({ tell }) => tell("", true)).values()) {
    const lost = [...new Set(alike.map(({ what }) => what))];
    warn(alike[0].tell(listSome(lost), lost.length === 1));
  }
}

/**
 * The copy of `resource` that the game would take from each pack. There is one list of copies for
 * each case: each stretch of formats, with and without the overlays that depend on a mod loader.
 */
function activeCopies(resource: string, packs: Pack[], stretches: FormatRange[]): Copy[][] {
  const isOverlaid = packs.some((pack) => overlaysHolding(pack, resource).length > 0);
  const cases = isOverlaid
    ? stretches.flatMap(({ min }) =>
      [false, true].map((conditional) => activeOn(min, { conditional }))
    )
    : [() => false];
  return cases.map((isActive) =>
    packs.flatMap((pack) => {
      const bytes = copyOf(pack, resource, isActive);
      return bytes ? [{ name: pack.name, bytes }] : [];
    })
  );
}

function replacedFiles(resource: string, copies: Copy[]): Loss[] {
  const winner = copies.at(-1)!;
  return copies.slice(0, -1).filter(({ bytes }) => !sameFile(resource, bytes, winner.bytes))
    .map((loser) => {
      const rules = resource.endsWith(".json") && [loser, winner].some(hasSmithedRules)
        ? ". Smithed's __smithed__ merge rules were not applied; merge those packs with weld " +
          "first, which applies them"
        : "";
      return {
        what: resource,
        tell: (list, isOne) =>
          `${list} ${isOne ? "differs" : "differ"} between ${loser.name} and ${winner.name}; ` +
          `${winner.name} wins${rules}`,
      };
    });
}

function hasSmithedRules({ bytes }: Copy): boolean {
  return /"__smithed__"\s*:/.test(tryDecode(bytes) ?? "");
}

function discardedEntries(resource: string, copies: Copy[]): Loss[] {
  const tags = copies.map(({ bytes }) => parseTag(bytes));
  const replacer = copies[tags.findLastIndex(({ replace }) => replace)];
  const kept = new Set(mergeTags(tags).values.map(({ id }) => id));
  return copies.flatMap(({ name }, index) =>
    tags[index].values.filter(({ id }) => !kept.has(id)).map(({ id }) => ({
      what: `${id} of ${name}`,
      tell: (list: string) =>
        `${resource} in ${replacer.name} has "replace", which discards ${list}`,
    }))
  );
}

/**
 * The losses where overlays of two packs may apply at the same time, and a single pack cannot
 * reproduce their combined effect on `resource`.
 */
function clashingOverlays(resource: string, packs: Pack[]): Loss[] {
  const held = packs.flatMap((pack) =>
    overlaysHolding(pack, resource).map((overlay) => {
      const bytes = pack.files.get(`${overlay.directory}/${resource}`)!;
      return { pack, overlay, bytes, name: `${overlay.directory} of ${pack.name}` };
    })
  );
  const clash = (a: HeldCopy, b: HeldCopy) =>
    TAG_PATH.test(resource)
      ? cannotAddUp(a.overlay, b.overlay)
      : comesOutReversed(a.overlay, b.overlay) && !sameFile(resource, a.bytes, b.bytes);
  return held.flatMap((a, index) =>
    held.slice(index + 1)
      .filter((b) => a.pack !== b.pack && canMeet(a.overlay, b.overlay) && clash(a, b))
      .map((b) => ({
        what: resource,
        tell: (list: string) =>
          `The overlays ${a.name} and ${b.name} both have ${list}, and a mod loader's conditions ` +
          "keep them from being merged: where both apply, one pack's copy may be lost. Ship " +
          "those two packs apart",
      }))
  );
}

function canMeet(a: Overlay, b: Overlay): boolean {
  const sameLoader = a.section === b.section || [a.section, b.section].includes("overlays");
  return sameLoader && overlap(a.formats, b.formats);
}

/**
 * Whether the tags of two overlays cannot be combined. The combined tag needs a new overlay, which
 * can copy the conditions of one overlay but not of both, and cannot copy Fabric's conditions.
 */
function cannotAddUp(...pair: Overlay[]): boolean {
  return pair.every(isConditional) || pair.some(({ section }) => section === "fabric:overlays");
}

/**
 * Whether the earlier pack's overlay would wrongly win. In the merged pack, an overlay in a
 * loader's section overrides an ordinary overlay, even if the ordinary overlay is from a later
 * pack.
 */
function comesOutReversed(earlier: Overlay, later: Overlay): boolean {
  return earlier.section !== "overlays" && later.section === "overlays";
}
