import { inspect, readFile, readFolder } from "../disk/access.ts";
import { pathInside, realPath } from "../disk/contains.ts";
import { LoggrError } from "../error.ts";
import { join } from "../std/path.ts";
import { isLitter, MANIFEST_FILE } from "./litter.ts";
import type { Files } from "./pack.ts";

/** The files under a folder, and the outputs of earlier builds that lie among them. */
export interface Listing {
  files: string[];
  builds: string[];
}

/**
 * Lists a folder without its litter and without the paths in `skip`. Links are followed, because
 * the game refuses a pack that holds one.
 */
export function listFolder(folder: string, skip: readonly string[] = []): Listing {
  const skipped = new Set(skip.map((path) => pathInside(folder, path)));
  const listing: Listing = { files: [], builds: [] };

  function visit(prefix: string, linkedFolders: string[]): void {
    const entries = readFolder(join(folder, prefix));
    if (prefix !== "" && entries.some(({ name }) => name === MANIFEST_FILE)) {
      listing.builds.push(prefix);
      return;
    }
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (isLitter(entry.name) || skipped.has(path)) continue;
      if (entry.isFile) listing.files.push(path);
      else if (entry.isDirectory) visit(`${path}/`, linkedFolders);
      else followLink(path, linkedFolders);
    }
  }

  function followLink(path: string, linkedFolders: string[]): void {
    const link = join(folder, path);
    const info = inspect(link);
    if (info?.isFile) return void listing.files.push(path);
    if (!info?.isDirectory) throw new LoggrError(`Cannot read ${link}: it leads to no file`);
    const target = realPath(link);
    if (linkedFolders.includes(target) || pathInside(target, folder) !== undefined) {
      throw new LoggrError(`Cannot read ${link}: the link leads back to a folder that holds it`);
    }
    visit(`${path}/`, [...linkedFolders, target]);
  }

  visit("", []);
  return listing;
}

/** Reads the files at `paths` under `folder`. */
export function readFiles(folder: string, paths: string[]): Files {
  const prefix = join(folder, "/");
  return new Map(paths.map((path) => [path, readFile(prefix + path)]));
}
