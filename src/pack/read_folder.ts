import { inspect, readFile, readFolder } from "../disk/access.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { readPart } from "../disk/read_part.ts";
import { join } from "../std/path.ts";
import { isLitterAt } from "./litter.ts";
import { MANIFEST_FILE } from "./manifest.ts";
import type { Files } from "./pack.ts";

/** Whether to list a file, or to enter a folder. The path of a folder ends in `/`. */
export type Wanted = (path: string) => boolean;

/** What is under a folder. */
export interface Listing {
  files: string[];
  /** The files and folders that `wanted` rejected, and the output folders of earlier builds. */
  leftOut: string[];
  /** A message for each link that cannot be followed. */
  faults: string[];
}

/**
 * Lists the files under `folder`, except for litter (see litter.ts) and the relative paths in
 * `skipped`. Symbolic links are followed, because the game refuses a pack that holds a link.
 */
export function listFolder(
  folder: string,
  skipped: readonly (string | undefined)[] = [],
  wanted: Wanted = () => true,
): Listing {
  const listing: Listing = { files: [], leftOut: [], faults: [] };

  function visit(prefix: string, linkedFolders: string[]): void {
    const entries = readFolder(join(folder, prefix));
    if (prefix !== "" && entries.some(({ name }) => name === MANIFEST_FILE)) {
      listing.leftOut.push(prefix);
      return;
    }
    for (const entry of entries) {
      const name = prefix + entry.name;
      if (skipped.includes(name)) continue;
      const kind = entry.isSymlink ? inspect(join(folder, name)) : entry;
      const path = kind?.isDirectory ? `${name}/` : name;
      if (isLitterAt(path, () => readPart(join(folder, name), 0, 4))) continue;
      if (!wanted(path)) listing.leftOut.push(path);
      else if (kind?.isFile) listing.files.push(path);
      else if (!kind?.isDirectory) fault(name, "it leads to no file");
      else if (entry.isSymlink) followLink(name, linkedFolders);
      else visit(path, linkedFolders);
    }
  }

  function followLink(path: string, linkedFolders: string[]): void {
    const target = realPath(join(folder, path));
    if (linkedFolders.includes(target) || pathInside(target, folder) !== undefined) {
      fault(path, "the link leads back to a folder that holds it");
    } else visit(`${path}/`, [...linkedFolders, target]);
  }

  function fault(path: string, reason: string): void {
    listing.faults.push(`Cannot read ${join(folder, path)}: ${reason}`);
  }

  visit("", []);
  return listing;
}

export function readFiles(folder: string, paths: string[]): Files {
  const prefix = join(folder, "/");
  return new Map(paths.map((path) => [path, readFile(prefix + path)]));
}
