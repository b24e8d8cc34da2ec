import { explain } from "../error.ts";
import { type Entry, toEntries } from "./entry.ts";
import { compileFilter, type Filter } from "./filter.ts";
import { findTarget, HISTORY, parseStorageId, storageFile, type Target } from "./locate.ts";
import { parsePath, select } from "../nbt/path.ts";
import { child, isCompound, numberOf } from "../nbt/types.ts";
import { noFile, noList, noStorage } from "./not_found.ts";
import { readStorages } from "./storage_file.ts";

/** Where the list of entries is, and which of them are wanted. */
export interface Query extends Filter {
  /** The storage that holds the list. Default `"loggr.history:data"`. */
  storage?: string;
  /** The NBT path of the list in that storage. Default `"entries"`. */
  path?: string;
}

/** Entries from a saved world. */
export interface Logs {
  /** The entries, oldest first. */
  entries: Entry[];
  /** A report on each element of the list that is not an entry. */
  problems: string[];
}

/** The whole list as of one save. */
export interface Snapshot extends Logs {
  /** The last number that history has given out, whether or not that entry is still there. */
  lastSeq?: number;
}

/** One list of entries in a world, which can be read again after each save. */
export interface LogList {
  /** The file that holds it, if the game has saved one. */
  file(): string | undefined;
  read(): Promise<Snapshot>;
}

/**
 * Reads log entries out of a saved world. The world is only read.
 *
 * @example
 * ```ts
 * import { readLogs } from "@loggr/loggr";
 *
 * const { entries } = await readLogs("path/to/world", { level: "warning", source: "db" });
 * for (const { time, message } of entries) console.log(time, message);
 * ```
 *
 * @param worldOrFile A world's folder, a server's folder, the name of a save, or a `.dat` file.
 * @param query Where the entries are, and filters.
 * @throws {LoggrError} If there is nothing to read, or the file is damaged.
 */
export async function readLogs(worldOrFile: string, query: Query = {}): Promise<Logs> {
  const filter = compileFilter(query);
  const { entries, problems } = await logList(findTarget(worldOrFile), query).read();
  return { entries: filter(entries), problems };
}

/** The list that `query` names in `target`. */
export function logList(
  target: Target,
  { storage: id = HISTORY, path = "entries" }: Query,
): LogList {
  const { namespace, key } = parseStorageId(id);
  const steps = explain("Cannot use the NBT path", () => parsePath(path));
  const namesElements = steps.at(-1)!.kind === "elements";
  return {
    file: () => storageFile(target, namespace),
    async read(): Promise<Snapshot> {
      const file = this.file();
      if (!file) throw noFile(target, namespace);
      const storages = await readStorages(file);
      const storage = child(storages, key);
      if (!isCompound(storage)) throw noStorage(file, id, storages);

      const found = select(storage, steps);
      if (!namesElements && !found.some(Array.isArray)) throw noList(id, path, storage);
      const { entries, problems } = toEntries(namesElements ? found : found.flat());
      // In anybody else's storage, this key could mean anything.
      const counter = id === HISTORY ? numberOf(child(storage, "last_seq")) : undefined;
      const lastSeq = Math.max(counter ?? -1, entries.at(-1)?.seq ?? -1);
      return { entries, problems, lastSeq: lastSeq < 0 ? undefined : lastSeq };
    },
  };
}
