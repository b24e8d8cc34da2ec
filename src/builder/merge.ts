import { LoggrError } from "../error.ts";
import { mergePacks } from "../pack/merge/merge.ts";
import { packFiles, type Warn } from "../pack/pack.ts";
import { readPacks } from "../pack/read.ts";
import { isResourcePack, tellOfResourcePacks } from "../pack/resource_pack.ts";

/** One pack made of several. */
export interface Merged {
  /** Its files by their path, pack.mcmeta among them. */
  files: Map<string, Uint8Array>;
  /** What the user should know, such as a file that two packs disagree on. */
  warnings: string[];
  /** Remarks that need no action, such as that a repository's `.github` was left out. */
  notes: string[];
}

/**
 * Merges packs in memory, by the same rules as {@linkcode build}, but without adding loggr.
 *
 * @example
 * ```ts
 * import { merge } from "@loggr/loggr";
 *
 * const { files, warnings } = merge(["library.zip", "mypack"]);
 * console.log([...files.keys()], warnings);
 * ```
 *
 * @param paths Folders and zips, in the order in which the game would load them.
 * @param options `exclude` has globs for files to leave out, as in the config.
 * @throws {LoggrError} If a pack cannot be read.
 */
export function merge(paths: string[], options: { exclude?: string[] } = {}): Merged {
  if (paths.length === 0) throw new LoggrError("Cannot merge an empty list of packs");
  const warnings: string[] = [];
  const warn: Warn = (warning) => warnings.push(warning);
  const { packs, notes } = readPacks(paths, { exclude: options.exclude }, warn);
  if (!packs.every(isResourcePack)) tellOfResourcePacks(packs, warn);
  return { files: packFiles(mergePacks(packs, {}, warn)), warnings, notes };
}
