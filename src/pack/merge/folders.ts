import type { Pack } from "../pack.ts";

/** Hands out names for overlay folders that are free in the merged pack, in any letter case. */
export class FolderNames {
  #taken = new Set<string>();
  #inUse: Set<string>;

  constructor(packs: Pack[]) {
    this.#inUse = new Set();
    for (const { files, metadata } of packs) {
      const overlays = new Set(metadata.overlays.map(({ directory }) => directory));
      for (const top of new Set([...files.keys().map(topOf), ...overlays])) {
        this.#inUse.add(top.toLowerCase());
        // A plain folder must not come alive as the overlay of another pack.
        if (!overlays.has(top)) this.#taken.add(top.toLowerCase());
      }
    }
  }

  /** `wanted` if it is free, or else a numbered name like it. */
  claim(wanted: string): string {
    let name = wanted;
    for (let number = 2; !this.#isFree(name.toLowerCase(), name === wanted); number++) {
      name = `${wanted}_${number}`;
    }
    this.#taken.add(name.toLowerCase());
    return name;
  }

  #isFree(name: string, isOwn: boolean): boolean {
    return !this.#taken.has(name) && (isOwn || !this.#inUse.has(name));
  }
}

/** Moves each overlay of `pack` to a folder that no other pack uses. */
export function separateOverlays(pack: Pack, names: FolderNames): Pack {
  const folders = new Set(pack.metadata.overlays.map(({ directory }) => directory));
  if (folders.size === 0) return pack;
  const moved = new Map(folders.values().map((folder) => [folder, names.claim(folder)]));
  const overlays = pack.metadata.overlays
    .map((overlay) => ({ ...overlay, directory: moved.get(overlay.directory)! }));
  const files = new Map(
    pack.files.entries().map(([path, bytes]) => {
      const top = topOf(path);
      return [(moved.get(top) ?? top) + path.slice(top.length), bytes];
    }),
  );
  return { ...pack, metadata: { ...pack.metadata, overlays }, files };
}

function topOf(path: string): string {
  const slash = path.indexOf("/");
  return slash < 0 ? path : path.slice(0, slash);
}
