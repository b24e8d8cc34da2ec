import { exists, inspect, readFolder } from "../../disk/access.ts";
import { isNamed } from "../../disk/paths.ts";
import { findWorld } from "../../disk/world.ts";
import { LoggrError } from "../../error.ts";
import { basename, dirname, join, resolve } from "../../std/path.ts";
import { refuseArchive } from "../archive.ts";

/** The storage of the history add-on. */
export const HISTORY = "loggr.history:data";

/** What the user pointed at: one storage file, or a world that may hold many. */
export type Target = { file: string } | { world: string };

/** A storage id, split at its colon. */
export interface StorageId {
  namespace: string;
  key: string;
}

const OLD_NAME = /^command_storage_(.+)\.dat$/;
const NEW_NAME = "command_storage.dat";

/** Reads `ns:path`. As in the game, the namespace defaults to `minecraft`. */
export function parseStorageId(id: string): StorageId {
  const match = /^(?:(?!\.+:)([a-z0-9_.-]+):)?([a-z0-9_./-]+)$/.exec(id);
  if (!match) {
    throw new LoggrError(`"${id}" is not a storage id such as mypack:logs, in lower case`);
  }
  return { namespace: match[1] ?? "minecraft", key: match[2] };
}

/**
 * Finds what the user means by `given`: a file, a world's or a server's folder, or a save's name.
 * `path` is `given` resolved as a path.
 */
export function findTarget(given: string, path: string = resolve(given)): Target {
  const info = inspect(path);
  if (info && isNamed(path, "level.dat")) return { world: dirname(path) };
  const isFile = info ? !info.isDirectory : path.endsWith(".dat");
  if (isFile) refuseArchive(path);
  return isFile ? { file: path } : { world: findWorld(given, path) };
}

/** The file that holds the storages of `namespace`, if the game has saved one. */
export function storageFile(target: Target, namespace: string): string | undefined {
  const candidates = "file" in target ? [target.file] : [
    join(target.world, "data", namespace, NEW_NAME),
    join(target.world, "data", `command_storage_${namespace}.dat`),
  ];
  // A world that was opened in several game versions can have both files. The file in use is the
  // file that was saved last.
  const savedAt = (file: string) => inspect(file)?.mtime?.getTime() ?? 0;
  return candidates.filter(exists).sort((a, b) => savedAt(b) - savedAt(a))[0];
}

/** Whether the game has saved the history add-on's storage in `world`. */
export function hasHistory(world: string): boolean {
  return storageFile({ world }, parseStorageId(HISTORY).namespace) !== undefined;
}

/** The namespaces that have a storage file in `world`. */
export function savedNamespaces(world: string): string[] {
  const data = join(world, "data");
  const found = (exists(data) ? readFolder(data) : []).flatMap(({ name }) =>
    OLD_NAME.exec(name)?.[1] ?? (exists(join(data, name, NEW_NAME)) ? name : [])
  );
  return [...new Set(found)];
}

/** The namespace in the path of a storage file, or `undefined` if the file has been renamed. */
export function namespaceOfFile(file: string): string | undefined {
  return basename(file) === NEW_NAME ? basename(dirname(file)) : OLD_NAME.exec(basename(file))?.[1];
}
