import { LoggrError } from "../error.ts";
import { dirname } from "../std/path.ts";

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

/** Runs `action`, and turns a refusal by the system into "Cannot `verb` `path`: why". */
export function onDisk<T>(verb: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const reason = reasonFor(error);
    if (reason === undefined) throw error;
    throw new LoggrError(`Cannot ${verb} ${path}: ${reason}`, { cause: error });
  }
}

/** Reads a whole file. */
export function readFile(path: string): Uint8Array {
  return onDisk("read", path, () => Deno.readFileSync(path));
}

/** Writes a file, or adds to its end, and makes its folder if need be. */
export function writeFile(path: string, bytes: Uint8Array, { append = false } = {}): void {
  onDisk("write", path, () => {
    if (!inspect(dirname(path))) Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeFileSync(path, bytes, { append });
  });
}

/** The names in a folder, in an order that is the same on every system. */
export function readFolder(path: string): Deno.DirEntry[] {
  return onDisk("list", path, () => [...Deno.readDirSync(path)])
    .sort((a, b) => a.name < b.name ? -1 : 1);
}

/** What is at `path`, following links, or `undefined` if nothing is. */
export function inspect(path: string): Deno.FileInfo | undefined {
  return onDisk("read", path, () => {
    try {
      return Deno.statSync(path);
    } catch (error) {
      if (error instanceof Deno.errors.NotFound) return undefined;
      if (error instanceof Deno.errors.NotADirectory) return undefined;
      throw error;
    }
  });
}

/** A text that changes whenever the file at `path` is written, made or removed. */
export function changeMark(path: string): string {
  const info = inspect(path);
  return `${info?.size} ${info?.mtime?.getTime()} ${info?.ctime?.getTime()}`;
}

function reasonFor(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  if ("code" in error && Object.hasOwn(REASONS, `${error.code}`)) return REASONS[`${error.code}`];
  const isRefusal = error instanceof Deno.errors.NotCapable || error.message.includes("(os error");
  return isRefusal ? error.message : undefined;
}
