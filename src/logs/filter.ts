import { levelsPassing, type Threshold } from "../entry/level.ts";
import { covers } from "../entry/source.js";
import { LoggrError } from "../error.ts";
import type { Entry } from "./entry.ts";
import { textOf } from "../nbt/print_snbt.ts";

/** Which entries are wanted. An entry must pass every filter that is given. */
export interface Filter {
  /** This level and the more severe ones. `"warn"` is `"warning"`, and `"error"` is `"critical"`. */
  level?: Threshold | "warn" | "error";
  /** This source and those below it: `db` covers `db.users`. */
  source?: string;
  /** From this tick on. */
  since?: number;
  /** Up to and including this tick. */
  until?: number;
  /** Text that the message or the error holds, in any letter case. */
  grep?: string;
  /** Only the last so many of the entries that pass the other filters. */
  tail?: number;
}

/** Checks a filter, and returns the function that applies it. */
export function compileFilter(filter: Filter): (entries: Entry[]) => Entry[] {
  const { source = "", since = -Infinity, until = Infinity, tail = Infinity } = filter;
  if (!(since <= until)) throw new LoggrError(`No tick lies from ${since} to ${until}`);
  if (!(tail >= 0)) throw new LoggrError(`Cannot take the last ${tail} entries`);
  const levels = levelsPassing(filter.level ?? "all");
  const wanted = filter.grep?.toLowerCase();
  const mentions = (value: Entry["error"]) =>
    value !== undefined && textOf(value).toLowerCase().includes(wanted!);

  return (entries) => {
    const passing = entries.filter((entry) =>
      levels.includes(entry.level) && since <= entry.time && entry.time <= until &&
      covers(source, entry.source) && (!wanted || mentions(entry.message) || mentions(entry.error))
    );
    return lastOf(passing, tail);
  };
}

/** The last `amount` of `entries`. */
export function lastOf(entries: Entry[], amount: number): Entry[] {
  return entries.slice(Math.max(0, entries.length - amount));
}
