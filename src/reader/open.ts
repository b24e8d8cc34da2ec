// Chooses between the two sources of entries: a saved world (saved/) and log files (console/). Only
// this file knows both, so it adds the hints that tell a user to try the other source.
import { isSamePath, realPath } from "../disk/paths.ts";
import { LoggrError } from "../error.ts";
import { resolve } from "../std/path.ts";
import { findLogs, isGamesLog, isLogPath } from "./console/input/locate.ts";
import { logsToConsole } from "./console/not_found.ts";
import { consoleSource } from "./console/source.ts";
import { datesOf } from "./filter.ts";
import type { Query } from "./query.ts";
import { findTarget, hasHistory } from "./saved/locate.ts";
import { savedSource } from "./saved/source.ts";
import type { Source } from "./source.ts";

/** The names of a world's and a server's own files. */
export const GAMES_FILE = /\.(dat|dat_old|mca|properties)$/i;

/**
 * Returns `query`, with `console` set if `path` can only be a log. Throws if the query asks log
 * files for a storage, or a saved world for dates.
 */
export function completeQuery(query: Query, path: string): Query {
  const namesList = query.storage !== undefined || query.path !== undefined;
  if (query.console ?? isLogPath(path)) {
    if (namesList) throw new LoggrError("Log files have no storage or path to choose");
    return { ...query, console: true };
  }
  const { since, until } = datesOf(query);
  if (since === undefined && until === undefined) return query;
  throw new LoggrError(
    "A saved world knows only ticks, and no dates; give a tick, or read log files with --console",
  );
}

/** Refuses to append to a file that the game writes, or that the source of `given` reads. */
export function checkOutFile(out: string, given: string, query: Query, path: string): void {
  const place = query.console ? findLogs(given, path) : undefined;
  if (!isGamesLog(out, place) && !isSamePath(out, path) && !GAMES_FILE.test(realPath(out))) return;
  throw new LoggrError(`Cannot append to ${out}, which belongs to the game`);
}

/** The source that the user means by `given` and `query`. `path` is `given` as a path. */
export function openSource(
  given: string,
  query: Query,
  path: string = given === "-" ? given : resolve(given),
): Source {
  if (completeQuery(query, path).console) {
    const place = findLogs(given, path);
    const source = consoleSource(place, query);
    const other = () =>
      "world" in place && place.world && hasHistory(place.world)
        ? ". The world does have a history: to read that, leave out --console"
        : "";
    return { ...source, whyEmpty: () => source.whyEmpty() + other() };
  }
  const target = findTarget(given, path);
  return savedSource(
    target,
    query,
    () =>
      "world" in target && !query.storage && logsToConsole(target.world)
        ? "This world logs to the console: to read that, add --console"
        : undefined,
  );
}
