// Where the sources of entries meet the outputs.
import { count } from "../text/count.ts";
import type { Entry } from "./entry.ts";

/** Entries, and what went wrong in reading them. */
export interface Logs {
  /** The entries, oldest first. */
  entries: Entry[];
  /** A report on each thing that could not be read, and the game's complaints about packs. */
  problems: string[];
  /** If history no longer has every entry, a sentence that says where it starts. */
  notice?: string;
}

/** What has come since the batch before. */
export interface Batch extends Logs {
  /** How many entries were logged, but lost before they reached a file. */
  missed: number;
}

/**
 * Which earlier runs may already have delivered some entries:
 *
 * - `"none"`: no run is known to have, so in doubt the entries are repeated.
 * - `"unsaved"`: only a run that went on from the same cursor, and stopped before it saved its own.
 * - `"unnoted"`: also any run that the cursor knows nothing of, such as a run with other filters.
 */
export type Repeats = "none" | "unsaved" | "unnoted";

/** A batch, and what the outputs need to know of it besides. */
export interface Delivery extends Batch {
  /** How many entries it had before any filter. */
  outOf: number;
  /** From a log: the entries before the filters, and with `allLines` the other lines among them. */
  lines?: (Entry | string)[];
  /** With `allLines`: the start of a line at which a pipe has paused. The line comes later. */
  prompt?: string;
  /** Which earlier runs may have delivered its entries. The default is "unsaved". */
  repeats?: Repeats;
  /** Whether its entries were there before the first reading began. */
  isBacklog?: boolean;
  /** Where to resume, as JSON. It comes once all that is there for now has been delivered. */
  cursor?: object;
}

/** How to read a source. */
export interface ReadOptions {
  /** The cursor of an earlier reading. */
  after?: object;
  /** Whether a later reading will go on from this one's cursor. */
  willResume?: boolean;
  /** Whether a log's other lines are wanted too. */
  allLines?: boolean;
  /** Whether to wait for more. A file that is missing is then a problem, not an error. */
  follow?: boolean;
  signal?: AbortSignal;
}

/** A place that entries come from. */
export interface Source {
  /** The name of its world, server or file. */
  title: string;
  /** Yields its entries. Of the filters, it applies only the dates. */
  read(options: ReadOptions): AsyncIterable<Delivery>;
  /** Whether `json` has the shape of its cursors. */
  isCursor(json: Record<string, unknown>): boolean;
  /** Whether it can go on from `cursor` without repeating an entry. */
  canResume(cursor: object): boolean;
  /** For the user: when new entries come. */
  whenNew: string;
  /** For the user: how entries get lost, and what helps. */
  whyMissed: string;
  /** For the user: why it has no entries. */
  whyEmpty(): string;
}

/** All the entries and problems of some batches from `source`. */
export async function collect(batches: AsyncIterable<Batch>, source: Source): Promise<Logs> {
  const all = await Array.fromAsync(batches, (batch) => ({
    entries: batch.entries,
    problems: problemsOf(batch, source),
    notice: batch.notice,
  }));
  const notice = all.at(-1)?.notice;
  return {
    entries: all.flatMap((one) => one.entries),
    problems: all.flatMap((one) => one.problems),
    ...notice && { notice },
  };
}

/** The problems of a batch from `source`, and one more if entries were missed. */
export function problemsOf({ problems, missed }: Batch, source: Source): string[] {
  if (missed === 0) return problems;
  return [...problems, `Missed ${count(missed, "entry", "entries")}: ${source.whyMissed}`];
}
