import { type Level, LEVEL_NAMES } from "../entry/level.ts";
import { printSnbt, textOf } from "../nbt/print_snbt.ts";
import { child, isCompound, type Nbt, numberOf } from "../nbt/types.ts";

/** A log entry. `JSON.stringify` gives it as `logs --json` does. */
export interface Entry {
  /** What was logged. */
  message: Nbt;
  /** Who logged it. */
  source: string;
  /** 0 debug, 1 critical, 2 warning, 3 information. */
  level: Level;
  /** The gametime, in ticks. */
  time: number;
  /** Its position among the entries of that tick, from 1. */
  subtick_order: number;
  /** Its number in the history add-on. Lists kept by other subscribers may have none. */
  seq?: number;
  /** Its local date and time, as `2026-12-20T12:00:01`. Only entries from log files have a date. */
  logged_at?: string;
  /** Any other keys that were logged with the entry, such as `error`. */
  [key: string]: Nbt | undefined;
}

/** Splits a stored list into its entries, and a report on each element that is not an entry. */
export function toEntries(list: Nbt[]): { entries: Entry[]; problems: string[] } {
  const entries: Entry[] = [];
  const problems: string[] = [];
  list.forEach((element, index) => {
    const entry = toEntry(element);
    if (typeof entry !== "string") return entries.push(entry);
    problems.push(`Skipped element ${index}, as ${entry}: ${printSnbt(element).slice(0, 300)}`);
  });
  return { entries, problems };
}

/** Converts `element` to an entry in place, or returns a text that says why it is not an entry. */
export function toEntry(element: Nbt): Entry | string {
  if (!isCompound(element)) return "it is not a compound";
  if (element.message === undefined) return "it has no message";

  // The sixslime/loggr datapack stores the tick and the order as time: {tick, subtick_order}.
  const time = wholeNumber(child(element.time, "tick") ?? element.time);
  const order = wholeNumber(child(element.time, "subtick_order") ?? element.subtick_order);
  const level = wholeNumber(element.level ?? 0);
  const source = element.source ?? "DEBUG";
  if (time === undefined) return "its time is not a whole number";
  if (order === undefined) return "its subtick_order is not a whole number";
  if (level === undefined || !(level in LEVEL_NAMES)) return "its level is not 0, 1, 2 or 3";
  if (typeof source !== "string" && numberOf(source) === undefined) return "its source is not text";

  const entry = element as Entry;
  if (element.seq !== undefined) {
    const seq = wholeNumber(element.seq);
    if (seq === undefined) return "its seq is not a whole number";
    entry.seq = seq;
  }
  entry.source = textOf(source);
  entry.level = level as Level;
  entry.time = time;
  entry.subtick_order = order;
  return entry;
}

function wholeNumber(value: Nbt | undefined): number | undefined {
  const number = numberOf(value);
  return Number.isSafeInteger(number) ? number : undefined;
}
