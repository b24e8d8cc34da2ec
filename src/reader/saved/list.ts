import { explain } from "../../error.ts";
import { parsePath, select } from "../../nbt/path.ts";
import { child, isCompound, type NbtCompound } from "../../nbt/types.ts";
import { toEntries } from "../entry.ts";
import type { Query } from "../query.ts";
import { completeHistory } from "./history.ts";
import { HISTORY, parseStorageId, storageFile, type Target } from "./locate.ts";
import { noFile, noList, noStorage } from "./not_found.ts";
import type { Snapshot } from "./snapshot.ts";
import { readStorages } from "./storage_file.ts";

/** One list of entries in a world, which can be read again after each save. */
export interface LogList {
  /** The file that holds it, if the game has saved one. */
  file(): string | undefined;
  read(): Promise<Snapshot>;
}

/** The list that `query` names in `target`. */
export function logList(
  target: Target,
  { storage: id = HISTORY, path = "entries" }: Query,
): LogList {
  const { namespace, key } = parseStorageId(id);
  const steps = explain("Cannot use the NBT path", () => parsePath(path));
  const namesElements = steps.at(-1)!.kind === "elements";
  const isHistory = id === HISTORY && ["entries", "entries[]"].includes(path);
  return {
    file: () => storageFile(target, namespace),
    async read(): Promise<Snapshot> {
      const file = storageFile(target, namespace);
      if (!file) throw noFile(target, namespace);
      const storages = await readStorages(file);
      const storage = child(storages, key);
      if (!isCompound(storage)) throw noStorage(file, id, storages);

      const found = select(storage, steps);
      if (!namesElements && !found.some(Array.isArray)) throw noList(id, path, storage);
      const { entries, problems } = toEntries(namesElements ? found : found.flat());
      const snapshot = { entries, problems, lastSeq: entries.at(-1)?.seq };
      return isHistory ? completeHistory(snapshot, storage) : snapshot;
    },
  };
}

/** All the storages in the file that holds `id`. */
export function readWholeFile(target: Target, id: string = HISTORY): Promise<NbtCompound> {
  const { namespace } = parseStorageId(id);
  const file = storageFile(target, namespace);
  if (!file) throw noFile(target, namespace);
  return readStorages(file);
}
