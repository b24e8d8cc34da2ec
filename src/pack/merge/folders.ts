import { emptyOverlays, resourcePath } from "../overlays.ts";
import type { Pack } from "../pack.ts";

/** Hands out names for overlay folders that are free in the merged pack, in any letter case. */
export class FolderNames {
  #taken = new Set(["data", "assets"]);
  #inUse: Set<string>;

  constructor(packs: Pack[]) {
    this.#inUse = new Set();
    for (const { files, metadata } of packs) {
      const overlays = new Set(metadata.overlays.map(({ directory }) => directory));
      for (const top of new Set([...files.keys().map(topOf), ...overlays])) {
        this.#inUse.add(top.toLowerCase());
        // If another pack's overlay got this name, the game would load this folder's files too.
        if (!overlays.has(top)) this.#taken.add(top.toLowerCase());
      }
    }
  }

  /**
   * Reserves and returns the name `wanted` if it is free, or else `wanted_2`, `wanted_3` and so on.
   */
  claim(wanted: string): string {
    let name = wanted;
    for (let number = 2; !this.#isFree(name.toLowerCase(), name === wanted); number++) {
      name = `${wanted}_${number}`;
    }
    this.#taken.add(name.toLowerCase());
    return name;
  }

  #isFree(name: string, isOwn: boolean): boolean {
    // Windows drops the dots at the end of a name.
    return !name.endsWith(".") && !this.#taken.has(name) && (isOwn || !this.#inUse.has(name));
  }
}

/** Moves each overlay of `pack` to a folder that no other pack uses, and drops empty overlays. */
export function separateOverlays(pack: Pack, names: FolderNames): Pack {
  if (pack.metadata.overlays.length === 0) return pack;
  const empty = emptyOverlays(pack);
  const kept = pack.metadata.overlays.filter(({ directory }) => !empty.has(directory));
  const folders = new Set(kept.map(({ directory }) => directory));
  const moved = new Map(folders.values().map((folder) => [folder, names.claim(folder)]));
  const overlays = kept.map((overlay) => ({
    ...overlay,
    directory: moved.get(overlay.directory)!,
  }));
  const files = new Map(
    pack.files.entries().map(([path, bytes]) => {
      const top = topOf(path);
      // An overlay may even be called "data", where the pack's own files are too.
      const stays = /^(data|assets)$/.test(top) && resourcePath(pack, path) === path;
      return [stays ? path : (moved.get(top) ?? top) + path.slice(top.length), bytes];
    }),
  );
  return { ...pack, metadata: { ...pack.metadata, overlays }, files };
}

function topOf(path: string): string {
  const slash = path.indexOf("/");
  return slash < 0 ? path : path.slice(0, slash);
}
