import { LoggrError } from "../error.ts";
import { pauseSync } from "../pause.ts";
import { ensureDirSync, walkSync } from "../std/fs.ts";
import { dirname, relative } from "../std/path.ts";
import { isRefusedByWindows, WINDOWS_NAMES } from "./windows_names.ts";

const IN_USE = "another program has it open; close the world or that program and try again";
const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "a file stands where a folder is needed",
  EEXIST: "a file stands where a folder is needed",
  EACCES: `access is denied, or ${IN_USE}`,
  EPERM: `access is denied, or ${IN_USE}`,
  EBUSY: IN_USE,
  ENOSPC: "the disk is full",
};

const RETRY_DELAYS_MS = [20, 50, 100, 200, 400, 800];

/** Runs `action`, and turns a refusal by the system into "Cannot `verb` `path`: why". */
export function onDisk<T>(verb: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw refusal(verb, path, error);
  }
}

/** The error that {@linkcode onDisk} makes of `error`. */
export function refusal(verb: string, path: string, error: unknown): unknown {
  const isBadName = codeOf(error) === "EINVAL" && isRefusedByWindows(path);
  const reason = isBadName ? WINDOWS_NAMES : reasonFor(error);
  return reason ? new LoggrError(`Cannot ${verb} ${path}: ${reason}`, { cause: error }) : error;
}

/**
 * The result of `look`, or `undefined` if `look` throws a {@linkcode LoggrError}, as it does for a
 * file that is missing, forbidden or damaged.
 */
export function ifReadable<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof LoggrError) return undefined;
    throw error;
  }
}

export function readFile(path: string): Uint8Array {
  return onDisk("read", path, () => retryWhileInUse(() => Deno.readFileSync(path), isBusy));
}

/** Opens a file for reading. Refuses a folder, which some systems would open as an empty file. */
export function openFile(path: string): Deno.FsFile {
  if (inspect(path)?.isDirectory) throw new LoggrError(`Cannot read ${path}: ${REASONS.EISDIR}`);
  return onDisk("read", path, () => retryWhileInUse(() => Deno.openSync(path), isBusy));
}

/** Writes a file, or adds to its end, and makes its folder if need be. */
export function writeFile(path: string, bytes: Uint8Array, { append = false } = {}): void {
  onDisk("write", path, () => {
    if (!exists(dirname(path))) ensureDirSync(dirname(path));
    retryWhileInUse(() => Deno.writeFileSync(path, bytes, { append }));
  });
}

/** Replaces a file in one step, so that a crash leaves the old file or the new file. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const temporary = `${path}.new`;
  writeFile(temporary, bytes);
  try {
    onDisk("write", path, () => retryWhileInUse(() => Deno.renameSync(temporary, path)));
  } catch (error) {
    ifReadable(() => onDisk("remove", temporary, () => Deno.removeSync(temporary)));
    throw error;
  }
}

/**
 * Runs `action`, and tries again for about 1.5 seconds while it fails with an error that `mayPass`
 * takes for temporary. On Windows, a virus scanner or an indexer briefly locks a changed file.
 */
export function retryWhileInUse<T>(action: () => T, mayPass = isInUse): T {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return action();
    } catch (error) {
      if (!mayPass(error)) throw error;
      pauseSync(delay);
    }
  }
  return action();
}

/** Whether the system may have refused only because another program has the file open. */
export function isInUse(error: unknown): boolean {
  if (error instanceof LoggrError) return isInUse(error.cause);
  return REASONS[codeOf(error)]?.endsWith(IN_USE) ?? false;
}

/** The names in a folder, in an order that is the same on every system. */
export function readFolder(path: string): Deno.DirEntry[] {
  return onDisk("list", path, () => [...Deno.readDirSync(path)])
    .sort((a, b) => a.name < b.name ? -1 : 1);
}

/** The relative path of each file and link below `folder`, sorted and with `/`. Follows no link. */
export function filesUnder(folder: string): string[] {
  return onDisk("list", folder, () => [...walkSync(folder, { includeDirs: false })])
    .map(({ path }) => withSlashes(relative(folder, path))).sort();
}

/** `path` with `/` between its parts, as paths in packs have, even on Windows. */
export function withSlashes(path: string): string {
  return Deno.build.os === "windows" ? path.replaceAll("\\", "/") : path;
}

/** Whether there is a file or a folder at `path`, following links. */
export function exists(path: string): boolean {
  return inspect(path) !== undefined;
}

/** What is at `path`, following links, or `undefined` if nothing is. */
export function inspect(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch (error) {
    // Windows answers a name that cannot exist with ENOENT or EINVAL, and not as `NotFound`.
    if (/^(ENOENT|ENOTDIR|EINVAL|ENAMETOOLONG)$/.test(codeOf(error))) return undefined;
    throw refusal("read", path, error);
  }
}

/** A text that changes whenever the file at `path` is written, made or removed. */
export function changeMark(path: string): string {
  const info = inspect(path);
  return `${info?.size} ${info?.mtime?.getTime()} ${info?.ctime?.getTime()}`;
}

/** When reading, only EBUSY is temporary. EACCES and EPERM then mean a missing permission. */
function isBusy(error: unknown): boolean {
  return codeOf(error) === "EBUSY";
}

function codeOf(error: unknown): string {
  if (error instanceof Deno.errors.NotFound) return "ENOENT";
  return error instanceof Error && "code" in error ? `${error.code}` : "";
}

function reasonFor(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  if (Object.hasOwn(REASONS, codeOf(error))) return REASONS[codeOf(error)];
  const isRefusal = error instanceof Deno.errors.NotCapable || "syscall" in error ||
    error.message.includes("(os error");
  return isRefusal ? error.message : undefined;
}
