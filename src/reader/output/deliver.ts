// The outputs of the `logs` command: the terminal, an HTML page, or a file that is appended to.
import { showPath } from "../../cli/user_folder.ts";
import { writeFile } from "../../disk/access.ts";
import { count } from "../../text/count.ts";
import { encode } from "../../text/encoding.ts";
import { keepOnlyColors } from "../../text/escapes.ts";
import type { Query } from "../query.ts";
import { selectEntries } from "../select.ts";
import { collect, type Delivery, problemsOf, type ReadOptions, type Source } from "../source.ts";
import type { Formatter } from "./format.ts";
import { OutFile } from "./out_file.ts";
import { renderPage } from "./page/render.ts";

const LINES_PER_WRITE = 500;

/** What the command is to read, and the functions with which it prints results and messages. */
export interface Job {
  source: Source;
  query: Query;
  terminal: Record<"print" | "tell" | "warn", (text: string) => void>;
}

/** Prints the entries, and with `allLines` the log's other lines between them. */
export async function printEntries(
  job: Job,
  format: Formatter,
  options: ReadOptions,
): Promise<void> {
  /** What has been printed of a line that has not ended yet. */
  let started = "";
  const print = (text: string) => {
    job.terminal.print(text.startsWith(started) ? text.slice(started.length) : `\n${text}`);
    started = text.slice(text.lastIndexOf("\n") + 1);
  };
  for await (const { entries, lines = [], prompt } of read(job, options)) {
    const wanted = new Set(options.allLines ? entries : []);
    const shown = options.allLines
      ? lines.filter((line) => typeof line === "string" || wanted.has(line))
      : entries;
    for (const piece of inPieces(shown)) {
      const texts = piece.map((line) =>
        typeof line === "string" ? keepOnlyColors(line) : format(line)
      );
      print(`${texts.join("\n")}\n`);
    }
    if (prompt) print(keepOnlyColors(prompt));
  }
}

/** Writes the entries that are there now as a page, with the warnings. */
export async function writePage(job: Job, path: string): Promise<void> {
  const { entries, problems, notice } = await collect(read(job, {}), job.source);
  writeFile(path, encode(renderPage(entries, job.source.title, problems, notice)));
  job.terminal.tell(`Wrote ${countEntries(entries.length)} to ${showPath(path)}`);
}

/** Appends to the file at `path` the entries that it does not have yet. */
export async function appendEntries(
  job: Job,
  format: Formatter,
  path: string,
  follow?: boolean,
): Promise<void> {
  const file = new OutFile(path, job.query, job.source);
  for await (const batch of read(job, { after: file.cursor, willResume: true, follow })) {
    for (const piece of inPieces(batch.entries)) file.append(piece.map(format), batch.repeats);
    if (!batch.cursor) continue;
    const added = file.save(batch.cursor);
    if (added > 0 || !follow) {
      job.terminal.tell(`Added ${countEntries(added)} to ${showPath(path)}`);
    }
  }
}

/** Yields the entries that pass the filters, and tells of problems and of an empty result. */
async function* read(job: Job, options: ReadOptions): AsyncGenerator<Delivery> {
  const { source, query, terminal } = job;
  if (options.follow) terminal.tell(`${source.whenNew}. Press Ctrl+C to stop.`);
  let [passing, all] = [0, 0];
  let notice: string | undefined;
  for await (const batch of selectEntries(source.read(options), query)) {
    passing += batch.entries.length;
    all += batch.outOf;
    notice = batch.notice;
    yield batch;
    for (const problem of problemsOf(batch, source)) terminal.warn(problem);
    // Say at once why there are no entries, or with --follow the user might wait in vain.
    if (all === 0 && batch.isBacklog && batch.cursor) terminal.tell(`${source.whyEmpty()}.`);
  }
  if (passing > 0 || options.willResume) return;
  if (all > 0) terminal.tell(`No entry matches, out of ${all}.`);
  if (notice) terminal.tell(notice);
}

/** Splits up lines for writing, since the text of them all may be longer than a string can be. */
function* inPieces<T>(lines: T[]): Generator<T[]> {
  for (let at = 0; at < lines.length; at += LINES_PER_WRITE) {
    yield lines.slice(at, at + LINES_PER_WRITE);
  }
}

function countEntries(amount: number): string {
  return count(amount, "entry", "entries");
}
