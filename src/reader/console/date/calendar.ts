// Most platforms write only the time of day, so dates are inferred. A file's first line gets the
// date in the file's name. If the name has no date, the last line gets the date on which the file
// was last written. Each time that the time of day jumps back, a new day starts.
import { undecoded } from "../../../text/encoding.ts";
import { DAY, momentOf, timeOfDay, wallClock } from "../../date.ts";
import type { Log } from "../input/log.ts";
import type { LogFile } from "../input/log_file.ts";
import { find, headAt, lineEnd } from "../scan/find.ts";
import type { Finding } from "../scan/finding.ts";
import { carriedMoment } from "./carried.ts";

/** The end of daylight saving sets the clock back by an hour, and that is no new day. */
const SETBACK = 3600;
/** Seconds by which a line may be later than its file's time, due to rounding or another clock. */
const SLACK = 120;
/** Threads can write their lines out of order by a few seconds. */
const DISORDER = 3;
const HALF_HOUR = 1800;

/** Adds its moment to a finding, if the moment can be told. Call it in the order of the log. */
export type Calendar = (finding: Finding) => Finding;

/** Where a line starts, and its time in seconds: since midnight, or as a moment. */
interface LineTime {
  offset: number;
  time: number;
}

/** The calendar of `log`. In a pipe, a line gets a moment only if the line includes a date. */
export async function calendarOf({ file, offset }: Log): Promise<Calendar> {
  const known = file ? await datedLines(file, offset) : [];
  let [next, now] = [0, known[0]?.time];
  return (finding) => {
    const { head, start } = finding;
    while (known[next]?.offset <= start) now = known[next++].time;
    // A complaint in a stack trace has the time of the line before it.
    if (!head) return finding.kind === "complaint" && file ? { ...finding, moment: now } : finding;
    const carried = head.date || head.wrapper
      ? carriedMoment(head, wallClock(file?.written ?? new Date()))
      : undefined;
    finding.moment = carried ?? (file && following(now, head.seconds));
    now = finding.moment ?? now;
    return finding;
  };
}

/** The moments of sampled lines of `file`, from which any line after byte `from` can be dated. */
async function datedLines(file: LogFile, from: number): Promise<LineTime[]> {
  const named = file.day === undefined ? undefined : momentOf(`${file.day}T00:00:00`);
  const samples: LineTime[][] = [];
  for await (const { offset, bytes } of file.samples(named === undefined ? from : 0)) {
    const times = [...timesIn(undecoded(bytes), offset)];
    if (times.length > 0) samples.push(times);
  }
  const lines: LineTime[] = [];
  let now = named ?? 0;
  for (const { offset, time } of withoutOutliers(samples)) {
    now = lines.length > 0 ? following(now, time) : now + time;
    lines.push({ offset, time: now });
  }
  const written = wallClock(file.written);
  if (lines.length === 0) return [{ offset: 0, time: named ?? written - timeOfDay(written) }];
  const shift = named === undefined ? lastLineAt(written, timeOfDay(now)) - now : 0;
  return lines.map(({ offset, time }) => ({ offset, time: time + shift }));
}

/** Drops times that are out of order: a sample may start in a message that looks like log lines. */
function withoutOutliers(samples: LineTime[][]): LineTime[] {
  return samples.flatMap((lines, index) => {
    const [before, after] = [samples[index - 1]?.at(-1), samples[index + 1]?.[0]];
    if (!before || !after || before.time > after.time) return lines;
    return lines.filter(({ time }) => before.time <= time && time <= after.time);
  });
}

/** The moment of a line with the time of day `seconds`, given the moment of an earlier line. */
function following(before: number, seconds: number): number {
  const ahead = seconds - timeOfDay(before);
  return before + ahead + (ahead < -SETBACK ? DAY : ahead >= DAY - DISORDER ? -DAY : 0);
}

/** The moment of the last line of a file, from its time of day and when the file was `written`. */
function lastLineAt(written: number, seconds: number): number {
  const ahead = timeOfDay(seconds - written);
  // A line ahead of the file's time by whole half hours (within 2 s) is from another time zone.
  const isOtherZone = ahead <= DAY / 2 && (ahead + 2) % HALF_HOUR <= 3;
  return written + ahead - (ahead <= SLACK || isOtherZone ? 0 : DAY);
}

/** The time of day of each line in `raw`, except lines that are only part of a record's text. */
function* timesIn(raw: string, offset: number): Generator<LineTime> {
  const { findings, rest } = find(raw, false);
  let next = 0;
  for (let start = 0, end; start < raw.length && start <= rest; start = end) {
    end = lineEnd(raw, start);
    const head = headAt(raw, start);
    if (head) yield { offset: offset + start, time: head.seconds };
    while (findings[next]?.start < end) end = Math.max(end, findings[next++].end);
  }
}
