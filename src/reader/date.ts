// Log files give local time without a time zone. So a "moment" here is a local date and time,
// stored as seconds since 1970 as if it were UTC. Daylight saving then never affects arithmetic.
import { LoggrError } from "../error.ts";
import type { Entry } from "./entry.ts";

export const DAY = 86_400;

const LOGGED_AT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/;
const TYPED = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d?):(\d\d)(?::(\d\d))?)?$/i;
const UNITS: Record<string, number> = { s: 1, m: 60, h: 3600, d: DAY };
const AGE = /^(\d{1,5})([smhd])$/i;

/** A span of time that includes both ends. Each end has the form of `logged_at`, or is left out. */
export interface DateSpan {
  since?: string;
  until?: string;
}

/** Whether a date in the form of `logged_at` lies in the span. */
export function isWithin(date: string, { since = date, until = date }: DateSpan): boolean {
  return since <= date && date <= until;
}

/** Whether one end of a span is an age, such as `10m`, and so means a later date on each run. */
export function isAge(end: unknown): boolean {
  return AGE.test(`${end}`);
}

/** The moment of `instant` in this machine's time zone. */
export function wallClock(instant: Date): number {
  return Math.floor(instant.getTime() / 1000) - 60 * instant.getTimezoneOffset();
}

/** A moment as `logged_at` has it: `2026-12-20T12:00:01`. */
export function dateText(moment: number): string {
  return new Date(1000 * moment).toISOString().slice(0, 19);
}

/** The seconds since midnight. */
export function timeOfDay(moment: number): number {
  return moment - DAY * Math.floor(moment / DAY);
}

/** The moment of a text like `2026-12-20T12:00:01`, or `undefined` if there is no such date. */
export function momentOf(text: string): number | undefined {
  const moment = Date.parse(`${text}Z`) / 1000;
  return !Number.isNaN(moment) && dateText(moment) === text ? moment : undefined;
}

/**
 * An entry's date, if it came from a log file. In an entry from history, which has a `seq`, a key
 * `logged_at` belongs to the pack that logged the entry, and may hold anything.
 */
export function dateOf({ logged_at, seq }: Entry): string | undefined {
  const isDate = seq === undefined && typeof logged_at === "string" && LOGGED_AT.test(logged_at);
  return isDate ? logged_at : undefined;
}

/**
 * Reads a date, a date and time, or an age, and gives it in the form of `logged_at`. If `side` is
 * "end", a day or a minute stands for its last second, and otherwise for its first.
 */
export function parseDate(text: string, side: "start" | "end"): string {
  const [, amount, unit] = AGE.exec(text) ?? [];
  if (unit) {
    const age = 1000 * Number(amount) * UNITS[unit.toLowerCase()];
    return dateText(wallClock(new Date(Date.now() - age)));
  }
  const [lastHour, last] = side === "end" ? ["23", "59"] : ["00", "00"];
  const [, day, hour = lastHour, minute = last, second = last] = TYPED.exec(text) ?? [];
  const date = `${day}T${hour.padStart(2, "0")}:${minute}:${second}`;
  if (momentOf(date) !== undefined) return date;
  throw new LoggrError(
    `"${text}" is not a tick, a date (2026-12-20), a date and time (2026-12-20T18:30) ` +
      "or an age (30s, 10m, 2h, 3d)",
  );
}
