import type { Overlay } from "../metadata.ts";
import { overlaysHolding, overlayStretches, resourcePath } from "../overlays.ts";
import type { Files, Pack, Warn } from "../pack.ts";
import { TAG_PATH } from "../tag.ts";
import type { FolderNames } from "./folders.ts";
import { warnOfLosses } from "./losses.ts";
import { mergedCopies, topCopies } from "./tags.ts";

/**
 * Puts the files of `packs` into one pack. On every format, the game then loads the same from the
 * merged pack as it would from `packs` in this order. No two of `packs` may use the same folder for
 * an overlay.
 */
export function mergeFiles(
  packs: Pack[],
  names: FolderNames,
  warn: Warn,
): { files: Files; overlays: Overlay[] } {
  const files: Files = new Map();
  for (const pack of packs) for (const [path, bytes] of pack.files) files.set(path, bytes);
  const shared = sharedResources(packs);
  const stretches = overlayStretches(packs);
  warnOfLosses(shared, stretches, warn);

  const declared = packs.flatMap(({ metadata }) => metadata.overlays);
  const added = new Map<string, Overlay & { rank: number }>();
  for (const [resource, sharers] of shared) {
    if (!TAG_PATH.test(resource)) {
      for (const path of shadowedCopies(resource, sharers)) files.delete(path);
      continue;
    }
    for (const [path, bytes] of mergedCopies(resource, sharers)) files.set(path, bytes);
    for (
      const { formats, like, bytes } of stretches.flatMap((on) => topCopies(resource, sharers, on))
    ) {
      const rank = like ? declared.indexOf(like) : -1;
      const key = `${formats.min} ${rank}`;
      if (!added.has(key)) {
        const { section = "overlays", other = {} } = like ?? {};
        added.set(key, { directory: names.claim("loggr_tags"), formats, section, other, rank });
      }
      files.set(`${added.get(key)!.directory}/${resource}`, bytes);
    }
  }
  // A new overlay may copy the conditions of a declared overlay. The new overlays are sorted in the
  // order of those declared overlays.
  return { files, overlays: [...declared, ...[...added.values()].sort((a, b) => a.rank - b.rank)] };
}

/** Each path that the game would find in more than one of `packs`, with those packs. */
function sharedResources(packs: Pack[]): Map<string, Pack[]> {
  const owners = new Map<string, Pack[]>();
  for (const pack of packs) {
    for (const path of pack.files.keys()) {
      const resource = resourcePath(pack, path);
      const known = owners.get(resource);
      if (!known) owners.set(resource, [pack]);
      else if (known.at(-1) !== pack) known.push(pack);
    }
  }
  return new Map(owners.entries().filter(([, sharers]) => sharers.length > 1));
}

/**
 * The paths of the overlay copies of `resource` that a later pack replaces with a file outside its
 * overlays. In the merged pack these copies would override that file, so they must be removed.
 */
function shadowedCopies(resource: string, packs: Pack[]): string[] {
  const lastBase = packs.findLastIndex(({ files }) => files.has(resource));
  return packs.slice(0, Math.max(0, lastBase))
    .flatMap((pack) => overlaysHolding(pack, resource))
    .map(({ directory }) => `${directory}/${resource}`);
}
