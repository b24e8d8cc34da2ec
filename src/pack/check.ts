// Warnings about what the game would quietly ignore or drop.
import { listSome } from "../text/count.ts";
import { type FormatRange, showRange } from "./format.ts";
import { activeOn, copyOf, overlayStretches, resourcePaths } from "./overlays.ts";
import type { Pack, Warn } from "./pack.ts";
import { memberPath, namespaceOf, parseTag, TAG_PATH, tagPath } from "./tag.ts";

const PLURAL_FOLDER = new RegExp(
  "^data/[^/]+/(?:advancement|function|item_modifier|loot_table|predicate|recipe|structure|" +
    "tags/(?:block|entity_type|fluid|function|game_event|item))s(?=/)",
);
const RESOURCE = /^data\/.*\.(mcfunction|json|nbt)(\.txt)?$/i;
const VALID_RESOURCE = /^[a-z0-9_./-]+\.(mcfunction|json|nbt)$/;
const ACCIDENT = /^(\.env\b.*|node_modules\/|.*\.(zip|jar)$)/;

/** Warns of files that the game will ignore, or that are hardly meant to be shipped. */
export function checkPaths(pack: Pack, warn: Warn): void {
  const { name } = pack;
  const paths = resourcePaths(pack);
  for (const plural of new Set(paths.flatMap((path) => PLURAL_FOLDER.exec(path) ?? []))) {
    const singular = plural.slice(0, -1);
    // A pack for versions on both sides of 1.21 has both.
    if (paths.some((path) => path.startsWith(`${singular}/`))) continue;
    warn(`Minecraft 1.21 and later ignore all of ${plural} in ${name}; rename it to ${singular}`);
  }
  const misnamed = paths.filter((path) => !VALID_RESOURCE.test(path) && RESOURCE.test(path));
  if (misnamed.length > 0) {
    warn(
      `The game ignores ${listSome(misnamed)} in ${name}; use only a-z, 0-9 and _ - . and no .txt`,
    );
  }
  for (const path of new Set(paths.flatMap((path) => ACCIDENT.exec(path)?.[0] ?? []))) {
    warn(`${path} in ${name} is shipped inside the result; move it away if that is not meant`);
  }
}

/** Warns of required tag entries that the pack does not provide on some format that it declares. */
export function checkTags(pack: Pack, warn: Warn): void {
  const { min, max } = pack.metadata.formats;
  const stretches = overlayStretches([pack]).filter((range) =>
    range.min >= min && range.max <= max
  );
  for (const resource of new Set(resourcePaths(pack).filter((path) => TAG_PATH.test(path)))) {
    const [, namespace, registry, name] = TAG_PATH.exec(resource)!;
    const gaps = stretches.flatMap((stretch) =>
      missingEntries(pack, resource, registry, stretch).map((id) => ({ id, stretch }))
    );
    for (const [id, where] of Map.groupBy(gaps, (gap) => gap.id)) {
      const ranges = where.map(({ stretch }) => showRange(stretch)).join(", ");
      warn(
        `The ${registry} tag #${namespace}:${name} requires ${id}, which this build does not ` +
          `provide${where.length < stretches.length ? ` on format ${ranges}` : ""}. Unless ` +
          "another pack does, the game drops the whole tag, with every other pack's entries",
      );
    }
  }
}

function missingEntries(pack: Pack, tag: string, registry: string, on: FormatRange): string[] {
  const find = (resource: string) => copyOf(pack, resource, activeOn(on.min));
  const bytes = find(tag);
  return (bytes ? parseTag(bytes).values : []).filter(({ id, required }) => {
    if (!required) return false;
    if (registry === "function") return !find(memberPath(id));
    // Blocks, items and the like come from the game or from mods, and so do Minecraft's own tags.
    return id.startsWith("#") && namespaceOf(id) !== "minecraft" && !find(tagPath(id, registry));
  }).map(({ id }) => id);
}
