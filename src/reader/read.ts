import { openSource } from "./open.ts";
import type { Query } from "./query.ts";
import { selectEntries } from "./select.ts";
import { type Batch, collect, type Logs } from "./source.ts";

/**
 * Reads log entries out of a saved world, or out of the game's log files. No file is changed.
 *
 * @example
 * ```ts
 * import { readLogs } from "@loggr/loggr";
 *
 * const { entries } = await readLogs("path/to/world", { level: "warning", source: "db" });
 * for (const { time, message } of entries) console.log(time, message);
 * ```
 *
 * @param worldOrFile A world's folder, a server's folder, the name of a save, a `.dat` file, a
 * log file, or a folder of logs.
 * @param query Where the entries are, and filters.
 * @throws {LoggrError} If there is nothing to read, or the file is damaged.
 */
export async function readLogs(worldOrFile: string, query: Query = {}): Promise<Logs> {
  const source = openSource(worldOrFile, query);
  return await collect(selectEntries(source.read({}), query), source);
}

/**
 * Yields the existing entries, and then new entries: from a world each time that the game saves,
 * and from log files at once. A missing or damaged file is reported under `problems`, and the
 * reading goes on when the file changes.
 *
 * @example
 * ```ts
 * import { followLogs } from "@loggr/loggr";
 *
 * for await (const { entries } of followLogs("path/to/world", { level: "critical" })) {
 *   for (const entry of entries) console.log(entry.message);
 * }
 * ```
 *
 * @param worldOrFile A world's folder, a server's folder, the name of a save, a `.dat` file, a
 * log file, or a folder of logs.
 * @param query Where the entries are, and filters. `tail` limits only what is there at the start.
 * @param signal Ends the following.
 * @throws {LoggrError} If there is no such world, or the query is wrong.
 */
export async function* followLogs(
  worldOrFile: string,
  query: Query = {},
  signal?: AbortSignal,
): AsyncGenerator<Batch> {
  const deliveries = openSource(worldOrFile, query).read({ follow: true, signal });
  for await (const { entries, missed, problems } of selectEntries(deliveries, query)) {
    yield { entries, missed, problems };
  }
}
