import { decoded, undecoded } from "../../../text/encoding.ts";
import type { Log } from "../input/log.ts";
import { find, hasHead, headAt } from "./find.ts";
import type { Finding } from "./finding.ts";

/** The most text that is held back. It is more than the game's longest command can print. */
const MAX_PENDING_BYTES = 16 * 2 ** 20;
const LONG_BYTES = 2 ** 16;

/** Yields the findings of `log` as its chunks come, and moves its offset past them. */
export async function* scan(log: Log, allLines: boolean): AsyncGenerator<Finding[]> {
  /** The bytes that are not dealt with yet: part of a line, of a record or of a complaint. */
  let pending = "";
  /** The offset of the unfinished record or complaint, if any, when the pipe last paused. */
  let stalledOffset: number | undefined;
  /** How many bytes of whole lines the last search left pending. */
  let left = 0;
  /** How many empty chunks, each a pause of the pipe, have come since the last bytes. */
  let waits = 0;
  const wholeLines = () => pending.slice(0, pending.lastIndexOf("\n") + 1);

  /** Completes the findings of the first `length` pending bytes, and consumes `done` bytes. */
  function take(findings: Finding[], length: number, done = length): Finding[] {
    const all = allLines ? withOtherLines(findings, pending.slice(0, length)) : findings;
    for (const finding of all) {
      finding.start += log.offset;
      finding.end += log.offset;
    }
    if (length > 0) log.hasHead ||= hasHead(pending.slice(0, length));
    pending = pending.slice(done);
    log.offset += done;
    return all;
  }

  function search(givesUp: boolean): Finding[] {
    const lines = wholeLines();
    const { findings, rest } = find(givesUp ? lines || pending : lines, givesUp);
    left = lines.length - rest;
    return take(findings, rest);
  }

  for await (const chunk of log.chunks) {
    const raw = undecoded(chunk);
    pending += raw;
    if (raw === "" && left >= LONG_BYTES) yield search(false);
    const isOverdue = raw === "" && stalledOffset === log.offset;
    if (raw === "" && pending.includes("\n")) stalledOffset = log.offset;
    const givesUp = isOverdue || pending.length > MAX_PENDING_BYTES;
    // Searching a long unfinished text again for every chunk would take quadratic time.
    const isDue = raw.includes("\n") && (left < LONG_BYTES || pending.length > 2 * left);
    if (givesUp || isDue) yield search(givesUp);
    waits = raw === "" ? waits + 1 : 0;
    if (allLines && waits === 2 && mayBePrompt(pending)) {
      yield [{ kind: "prompt", text: decoded(pending), start: log.offset, end: log.offset }];
    }
  }
  if (left >= LONG_BYTES) yield search(false);

  if (log.ending === "growing") return;
  const raw = log.ending === "quiet" ? wholeLines() : pending;
  const { findings } = find(raw, true);
  if (log.ending === "final") {
    yield take(findings, raw.length);
  } else if (!findings.some(({ kind }) => kind === "damage")) {
    // A last line without a line break may be unfinished. Reread it, unless it has a whole record.
    yield take(findings, raw.length, (findings.some(isRecord) ? raw : wholeLines()).length);
  } else if (log.ending === "open") {
    // The game may yet finish the cut record, and what looks like later records may be its text.
    yield take(findings.filter((finding) => !isRecord(finding)), raw.length, 0);
  }
}

/** Whether `raw` may be a prompt. An unfinished ERROR line is not, as it may become a record. */
function mayBePrompt(raw: string): boolean {
  return raw !== "" && !raw.includes("\n") && headAt(raw, 0)?.level !== "ERROR";
}

function isRecord({ kind }: Finding): boolean {
  return kind === "record";
}

/** Adds to the findings of `raw` the lines before, between and after its records. */
function withOtherLines(findings: Finding[], raw: string): Finding[] {
  const all: Finding[] = [];
  let start = 0;
  const addUpTo = (end: number) => {
    const lines = decoded(raw.slice(start, end)).replace(/\n$/, "").split("\n");
    if (end > start) all.push({ kind: "other", lines, start, end });
  };
  for (const finding of findings) {
    if (isRecord(finding)) {
      addUpTo(finding.start);
      start = finding.end;
    }
    all.push(finding);
  }
  addUpTo(raw.length);
  return all;
}
