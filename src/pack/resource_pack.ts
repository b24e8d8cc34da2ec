import { resourcePath } from "./overlays.ts";
import type { Pack } from "./pack.ts";

/** Whether `pack` has assets and no data. Its formats are then counted on another scale. */
export function isResourcePack(pack: Pack): boolean {
  const has = (folder: string) =>
    pack.files.keys().some((path) => resourcePath(pack, path).startsWith(folder));
  return !has("data/") && has("assets/");
}

/** The packs that speak for a merge of `packs`: its datapacks, if it has any. */
export function leadingPacks(packs: Pack[]): Pack[] {
  const datapacks = packs.filter((pack) => !isResourcePack(pack));
  return datapacks.length > 0 ? datapacks : packs;
}
