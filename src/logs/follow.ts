import { changeMark } from "../disk/access.ts";
import { LoggrError } from "../error.ts";
import { pause } from "../pause.ts";
import { advance, type Cursor } from "./cursor.ts";
import { compileFilter } from "./filter.ts";
import { findTarget } from "./locate.ts";
import { NotFoundError } from "./not_found.ts";
import { type LogList, logList, type Logs, type Query, type Snapshot } from "./read.ts";

const POLL_MS = 250;

/** What one save has brought. */
export interface Batch extends Logs {
  /** How many entries overflowed or were cleared before a save could hold them. */
  missed: number;
}

/**
 * Yields the entries that are there, and then the new ones each time that the game saves. A file
 * that is missing or damaged is reported under `problems`, and waited for.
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
 * @param worldOrFile A world's folder, a server's folder, the name of a save, or a `.dat` file.
 * @param query Where the entries are, and filters. `tail` applies to the first batch only.
 * @param signal Ends the following.
 * @throws {LoggrError} If there is no such world, or the query is wrong.
 */
export async function* followLogs(
  worldOrFile: string,
  query: Query = {},
  signal?: AbortSignal,
): AsyncGenerator<Batch> {
  const list = logList(findTarget(worldOrFile), query);
  for await (const { batch } of batches(saves(list, signal), query)) yield batch;
}

/** The list as it is now and after each save, or why it cannot be read. */
export async function* saves(
  list: LogList,
  signal?: AbortSignal,
): AsyncGenerator<Snapshot | LoggrError> {
  let lastMark: string | undefined;
  for (; !signal?.aborted; await pause(POLL_MS)) {
    const file = list.file();
    const mark = file ? `${file} ${changeMark(file)}` : "";
    if (mark === lastMark) continue;
    lastMark = mark;
    yield await list.read().catch((error) => {
      if (error instanceof LoggrError) return error;
      throw error;
    });
  }
}

/**
 * What is new in each of `snapshots`, with the cursor to resume from once it is delivered. A save
 * that could not be read gives no cursor.
 */
export async function* batches(
  snapshots: AsyncIterable<Snapshot | LoggrError> | Snapshot[],
  query: Query,
  cursor?: Cursor,
): AsyncGenerator<{ batch: Batch; cursor?: Cursor }> {
  const [atStart, afterwards] = [query, { ...query, tail: undefined }].map(compileFilter);
  let reported = new Set<string>();
  // An element's index moves from save to save, so it does not make a problem new.
  const gist = (problem: string) => problem.replace(/\d+/, "");

  for await (const snapshot of snapshots) {
    const all = snapshot instanceof LoggrError ? [snapshot.message] : snapshot.problems;
    const problems = all.filter((problem) => !reported.has(gist(problem)));
    reported = new Set(all.map(gist));
    if (snapshot instanceof LoggrError) {
      // A history that does not exist yet will start at 1.
      if (snapshot instanceof NotFoundError) cursor ??= { seen: [], lastSeq: 0 };
      yield { batch: { entries: [], missed: 0, problems } };
      continue;
    }
    // Past the start, `tail` would skip entries for good.
    const filter = cursor ? afterwards : atStart;
    const next = advance(cursor ?? { seen: [] }, snapshot);
    cursor = next.cursor;
    yield { batch: { entries: filter(next.fresh), missed: next.missed, problems }, cursor };
  }
}
