import { WORK_PREFIX } from "../disk/transaction.ts";
import { sameBytes } from "../text/encoding.ts";
import { loadableFrom } from "./loadable.ts";
import { MANIFEST_FILE } from "./manifest.ts";

const LITTER = new Set([
  ".git",
  "__macosx",
  ".ds_store",
  "thumbs.db",
  "desktop.ini",
  "icon\r",
  MANIFEST_FILE,
]);

/**
 * The first bytes of a file `._x`, in which macOS keeps the attributes of the file `x` on some
 * disks and in zips.
 */
const APPLE_DOUBLE = Uint8Array.of(0x00, 0x05, 0x16, 0x07);

/**
 * Whether a file or folder of this name is litter: something that git, the operating system or
 * loggr keeps for its own use.
 */
export function isLitter(name: string): boolean {
  return isLitterFolder(name) || name.startsWith("._");
}

/**
 * Whether the file or folder at `path` is litter, or lies in a folder that is litter. A file that
 * the game could load is not litter, unless it is an attribute file of macOS or its whole `data` or
 * `assets` folder lies in litter. `read` returns at least the file's first four bytes.
 */
export function isLitterAt(path: string, read: () => Uint8Array): boolean {
  const folders = path.split("/");
  const name = folders.pop()!;
  if (!isLitter(name) && !folders.some(isLitterFolder)) return false;
  const start = loadableFrom(path);
  if (start < 0 || path.slice(0, start).split("/").some(isLitterFolder)) return true;
  return name.startsWith("._") && sameBytes(read().subarray(0, APPLE_DOUBLE.length), APPLE_DOUBLE);
}

function isLitterFolder(name: string): boolean {
  return LITTER.has(name.toLowerCase()) || name.startsWith(WORK_PREFIX);
}
