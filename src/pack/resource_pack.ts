import { resourcePath } from "./overlays.ts";
import type { Pack, Warn } from "./pack.ts";

/**
 * Whether `pack` has assets and no data. The formats of such a pack are resource pack formats,
 * which are numbered differently from data pack formats.
 */
export function isResourcePack(pack: Pack): boolean {
  const has = (folder: string) =>
    pack.files.keys().some((path) => resourcePath(pack, path).startsWith(folder));
  return !has("data/") && has("assets/");
}

/** Tells the user which of `packs` are resource packs, and what that means for the build. */
export function tellOfResourcePacks(packs: Pack[], tell: Warn): void {
  for (const { name } of packs.filter(isResourcePack)) {
    tell(
      `${name} is a resource pack, so its formats and description do not count; the game loads ` +
        "its assets from a mod jar, but not from a datapack",
    );
  }
}

/**
 * The packs from which a merge takes its formats, description and name: the datapacks among
 * `packs`, or all of `packs` if none is a datapack.
 */
export function leadingPacks(packs: Pack[]): Pack[] {
  const datapacks = packs.filter((pack) => !isResourcePack(pack));
  return datapacks.length > 0 ? datapacks : packs;
}
