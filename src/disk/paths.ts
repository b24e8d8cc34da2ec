// Comparing paths as the file system does: following links, and ignoring letter case on the disks
// that ignore it.
import { basename, dirname, isAbsolute, join, relative, resolve } from "../std/path.ts";
import { exists, ifReadable, inspect, onDisk, withSlashes } from "./access.ts";

/** The canonical form of `path`, with links and letter case resolved. The file need not exist. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  if (exists(absolute)) return onDisk("read", path, () => Deno.realPathSync(absolute));
  const parent = dirname(absolute);
  return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
}

/** Whether two paths lead to the same file or folder, or will once it is made. */
export function isSamePath(a: string, b: string): boolean {
  // Without permission to inspect a path, it can still be compared as text.
  const [first, second] = [a, b].map((path) => ifReadable(() => realPath(path)) ?? resolve(path));
  if (first === second) return true;
  if (first.toLowerCase() !== second.toLowerCase()) return false;
  // The paths differ only in letter case. Any system can have a disk that ignores case, so compare
  // inodes. If neither file exists yet, go by what is usual on this system.
  const [one, other] = [a, b].map((path) => ifReadable(() => inspect(path)));
  return one || other ? one?.ino === other?.ino : /windows|darwin/.test(Deno.build.os);
}

/**
 * Whether the file at `path` is called `name`, which must be in lower case. A name in another
 * letter case counts too, if the disk ignores case.
 */
export function isNamed(path: string, name: string): boolean {
  return basename(path).toLowerCase() === name && isSamePath(path, join(dirname(path), name));
}

/** The folders that `path` lies in, nearest first. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/**
 * `path` relative to `folder`, with `/`. It is "" if the two are the same, and `undefined` if
 * `path` lies outside `folder`.
 */
export function pathInside(folder: string, path: string): string | undefined {
  const way = withSlashes(relative(realPath(folder), realPath(path)));
  return isAbsolute(way) || /^\.\.(\/|$)/.test(way) ? undefined : way;
}
