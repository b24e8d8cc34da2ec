// Warnings about tags that the game would drop.
import { listSome } from "../text/count.ts";
import { singularPath } from "./check_paths.ts";
import { type FormatRange, joinRanges, showRange } from "./format.ts";
import { activeOn, copyOf, overlayStretches, resourcePaths } from "./overlays.ts";
import type { Pack, Warn } from "./pack.ts";
import { memberPath, namespaceOf, parseTag, TAG_PATH, tagPath } from "./tag.ts";

/** The namespaces whose tags of blocks, items and the like come with the game or a loader. */
const PROVIDED = ["minecraft", "c", "fabric", "forge", "neoforge"];

/** Warns of required tag entries that are missing from the pack on any of its formats. */
export function checkTags(pack: Pack, warn: Warn): void {
  const { min, max } = pack.metadata.formats;
  const stretches = overlayStretches([pack]).filter((on) => on.min >= min && on.max <= max);
  const resources = new Set(resourcePaths(pack));
  // The singular paths of files that exist only in a folder with a plural name from before 1.21.
  // These files do not count as missing, since checkPaths has warned of them already.
  const outdated = new Set(
    resources.values().map(singularPath).filter((path) => !resources.has(path)),
  );

  const broken = [...resources].flatMap((resource) => {
    const [, namespace, registry, name] = TAG_PATH.exec(resource) ?? [];
    if (!registry || singularPath(resource) !== resource) return [];
    const gaps = stretches.flatMap((stretch) =>
      missingEntries(pack, resource, stretch, outdated).map((id) => ({ id, stretch }))
    );
    const missing = [...Map.groupBy(gaps, ({ id }) => id)].map(([id, where]) => {
      if (where.length === stretches.length) return id;
      const ranges = joinRanges(where.map(({ stretch }) => stretch)).map(showRange);
      return `${id} (on format ${ranges.join(", ")})`;
    });
    return missing.length > 0 ? [{ tag: `${registry} tag #${namespace}:${name}`, missing }] : [];
  });
  for (const alike of Map.groupBy(broken, ({ missing }) => missing.join()).values()) {
    warn(
      `The ${listSome(alike.map(({ tag }) => tag))} ${alike.length > 1 ? "require" : "requires"} ` +
        `${listSome(alike[0].missing)}, which this build does not provide. Unless another pack ` +
        "does, the game drops the whole tag, with every other pack's entries",
    );
  }
}

function missingEntries(pack: Pack, tag: string, on: FormatRange, outdated: Set<string>): string[] {
  const [, , registry, name] = TAG_PATH.exec(tag)!;
  const find = (resource: string) =>
    copyOf(pack, resource, activeOn(on.min, { conditional: true }));
  const has = (resource: string) => find(resource) !== undefined || outdated.has(resource);
  const bytes = find(tag);
  return (bytes ? parseTag(bytes).values : []).filter(({ id, required }) => {
    if (!required) return false;
    if (registry === "function") return !has(memberPath(id));
    // Blocks, items and the like come from the game or from mods.
    if (!id.startsWith("#") || PROVIDED.includes(namespaceOf(id))) return false;
    // A mod's registry is two folders deep, `<mod>/<registry>`, and TAG_PATH captures only the
    // first folder as the registry.
    return !has(tagPath(id, registry)) && !has(tagPath(id, `${registry}/${name.split("/")[0]}`));
  }).map(({ id }) => id);
}
