import { resourcePath } from "../overlays.ts";
import type { Files, Pack } from "../pack.ts";

/** The paths that the game reads. Their letter case matters, so they are never respelled. */
const READ_BY_GAME = /^(data\/|assets\/|pack\.)/i;

/**
 * Where names differ only in letter case, such as README.md and readme.md, uses the first pack's
 * spelling in every pack. Windows and macOS treat such names as one file, so the merge must too.
 */
export function unifySpelling(packs: Pack[]): Pack[] {
  const spellings = new Map<string, string>();
  const respell = (path: string) =>
    path.split(/(?=\/)/).reduce((parent, step) => {
      const key = (parent + step).toLowerCase();
      if (!spellings.has(key)) spellings.set(key, parent + step);
      return spellings.get(key)!;
    }, "");

  return packs.map((pack) => {
    const files: Files = new Map();
    for (const [path, bytes] of pack.files) {
      const spelled = READ_BY_GAME.test(resourcePath(pack, path)) ? path : respell(path);
      // If one pack has both spellings, both files are kept.
      files.set(pack.files.has(spelled) || files.has(spelled) ? path : spelled, bytes);
    }
    return { ...pack, files };
  });
}
