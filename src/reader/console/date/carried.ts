import { DAY, momentOf, timeOfDay } from "../../date.ts";
import type { Head } from "../scan/head.ts";
import { monthsCalled } from "./months.ts";

const ISO = /(\d{4})[/.-](\d\d)[/.-](\d\d)[T ](\d\d:\d\d:\d\d)[.,\d]*(?: ?([+-])(\d\d):?(\d\d))?/;
const SYSLOG = /(\S+) +(\d\d?) (\d\d:\d\d:\d\d)/;
/** How far the game's time may be behind UTC. Nearly all zones lie from UTC-10 to UTC+13. */
const MOST_BEHIND_UTC = 10.5 * 3600;

/**
 * The moment of a line that has a date in its head or its wrapper. `latest` is when the log was
 * last written. It settles a missing year, and a month's name that differs between languages.
 */
export function carriedMoment(head: Head, latest: number): number | undefined {
  const midnight = head.date === undefined ? undefined : midnightOf(head.date, latest);
  if (midnight !== undefined) return midnight + head.seconds;
  const wrapped = wrapperMoment(head.wrapper, latest);
  if (wrapped === undefined) return undefined;
  // Take the day from the wrapper and the time from the game, since their time zones may differ.
  const behind = ISO.test(head.wrapper) ? MOST_BEHIND_UTC : DAY / 2;
  return wrapped - behind + timeOfDay(head.seconds - wrapped + behind);
}

/** Reads `2026-11-02`, or Forge's `02Nov2026`. */
function midnightOf(date: string, latest: number): number | undefined {
  const [, day, name, year] = /^(\d\d)(.*\D.*)(\d{4})$/.exec(date) ?? [];
  if (!name) return momentOf(`${date}T00:00:00`);
  // A date such as `02-11-2026` is ambiguous: 2 November or 11 February.
  if (/^[\d/. -]*$/.test(name)) return undefined;
  return lastPossible(monthsCalled(name).map((month) => [year, month, day, "00:00:00"]), latest);
}

function wrapperMoment(wrapper: string, latest: number): number | undefined {
  const iso = ISO.exec(wrapper);
  if (iso) {
    const [, year, month, day, time, sign = "+", hours = 0, minutes = 0] = iso;
    const local = momentOf(`${year}-${month}-${day}T${time}`);
    return local && local - Number(`${sign}1`) * (3600 * Number(hours) + 60 * Number(minutes));
  }
  const [, name, day, time] = SYSLOG.exec(wrapper) ?? [];
  if (!name) return undefined;
  const year = new Date(1000 * (latest + DAY)).getUTCFullYear();
  const dates = monthsCalled(name.replace("[", ""))
    .flatMap((month) => [[year - 1, month, day, time], [year, month, day, time]]);
  return lastPossible(dates, latest);
}

/** The latest of `dates` that is at most a day after `latest`, or else the earliest of `dates`. */
function lastPossible(dates: (string | number)[][], latest: number): number | undefined {
  const padded = (part: string | number) => `${part}`.padStart(2, "0");
  const moments = dates
    .flatMap(([year, month, day, time]) =>
      momentOf(`${year}-${padded(month)}-${padded(day)}T${time}`) ?? []
    ).sort((a, b) => a - b);
  return moments.findLast((moment) => moment <= latest + DAY) ?? moments[0];
}
