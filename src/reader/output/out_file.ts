import { inspect, writeFile } from "../../disk/access.ts";
import { readLines } from "../../disk/read_lines.ts";
import { readPart } from "../../disk/read_part.ts";
import { throttleWrites } from "../../disk/throttle.ts";
import { encodeAs, encodingOf, sameBytes } from "../../text/encoding.ts";
import { hash } from "../../text/hash.ts";
import { LineSet, type Run } from "../../text/line_set.ts";
import type { Query } from "../query.ts";
import type { Repeats, Source } from "../source.ts";
import { type Bookmark, filtersOf, readBookmark, writeBookmark } from "./bookmark.ts";

const END_BYTES = 256;
/** The cursor of years of logs can take a megabyte, so it is not stored for every batch. */
const STORE_EVERY_MS = 5000;

/**
 * A file that entries are appended to, each entry once. A formatted line may not identify its
 * entry, so a bookmark beside the file keeps the cursor. After a crash, an edit or a change of
 * filters, the cursor does not cover every line. The uncovered lines are then compared with the
 * text of each entry, to avoid writing that entry again.
 */
export class OutFile {
  /** Where the last run stopped, if that can be trusted. */
  readonly cursor?: object;
  #bookmark: Bookmark;
  #store = throttleWrites(STORE_EVERY_MS);
  #encoding: string;
  /** The lines that were written after the bookmark was last stored. */
  #recent: LineSet;
  /** The lines before the bookmark that no entry has been matched with. They are read on demand. */
  #older?: LineSet;
  /** The file's last line, if that line has no line break. */
  #unended = "";
  #added = 0;

  constructor(readonly path: string, query: Query, source: Pick<Source, "isCursor" | "canResume">) {
    const size = inspect(path)?.size ?? 0;
    const stored = readBookmark(path, query, source.isCursor);
    // A larger `tail` than the first run's asks for entries that the stored cursor has skipped.
    const isTrusted = stored !== undefined &&
      (query.tail ?? Infinity) <= (stored.tail ?? Infinity) &&
      stored.size <= size &&
      (stored.end === undefined || stored.end === this.#endAt(stored.size)) &&
      source.canResume(stored);
    this.cursor = isTrusted ? stored : undefined;
    this.#bookmark = isTrusted
      ? stored
      : { format: 1, query: filtersOf(query), tail: query.tail, size: 0 };
    // Windows PowerShell's `>` makes a file in UTF-16, and lines must be added in that encoding.
    this.#encoding = size > 0 ? encodingOf(readPart(path, 0, 2)) : "utf-8";
    const lines = readLines(path, this.#bookmark.size, size);
    this.#recent = new LineSet(lines.map((line) => this.#unended = line));
    if (this.#unended && this.#endsWithBreak(size)) this.#unended = "";
  }

  /** Appends those of `lines` that the file lacks. */
  append(lines: string[], repeats: Repeats = "unsaved"): void {
    const isThere = (line: string) =>
      this.#recent.take(line) || (repeats === "unnoted" && this.#olderLines().take(line));
    const fresh = repeats === "none" ? lines : lines.filter((line) => !isThere(line));
    if (fresh.length > 0) this.#write(`${fresh.join("\n")}\n`);
    this.#added += fresh.length;
  }

  /** Notes that the file has all entries up to `cursor`. Returns the count of new lines. */
  save(cursor: object): number {
    this.#write("");
    const size = inspect(this.path)?.size ?? 0;
    const { query, tail, unmatched: stored = [] } = this.#bookmark;
    const recent = this.#takeRecentRuns();
    const unmatched = [...this.#older?.runs() ?? stored, ...recent];
    if (recent.length > 0) this.#older = undefined;
    const bookmark: Bookmark = { format: 1, query, tail, size, end: this.#endAt(size), unmatched };
    this.#bookmark = bookmark;
    this.#store(() => writeBookmark(this.path, { ...bookmark, ...cursor }));
    const added = this.#added;
    this.#added = 0;
    return added;
  }

  /** Empties `#recent`, and returns its unmatched lines as runs of indices in the whole file. */
  #takeRecentRuns(): Run[] {
    const runs = this.#recent.runs();
    this.#recent = new LineSet([]);
    if (runs.length === 0) return [];
    const before = readLines(this.path, 0, this.#bookmark.size).reduce((sum) => sum + 1, 0);
    return runs.map(([first, count]) => [before + first, count]);
  }

  #olderLines(): LineSet {
    const { unmatched = [], size } = this.#bookmark;
    return this.#older ??= new LineSet(readLines(this.path, 0, size), unmatched);
  }

  #endAt(size: number): string {
    const length = Math.min(size, END_BYTES);
    return hash(length > 0 ? readPart(this.path, size - length, length).join() : "");
  }

  #endsWithBreak(size: number): boolean {
    const lineBreak = encodeAs("\n", this.#encoding);
    return sameBytes(readPart(this.path, size - lineBreak.length, lineBreak.length), lineBreak);
  }

  #write(text: string): void {
    // A crash can cut a line short. If `text` starts with the cut line, only the rest is written.
    const cut = this.#unended;
    const completes = cut !== "" && text.startsWith(cut) && this.#recent.take(cut);
    const all = completes ? text.slice(cut.length) : (cut && "\n") + text;
    writeFile(this.path, encodeAs(all, this.#encoding), { append: true });
    this.#unended = "";
  }
}
