// The ways in which the `logs` command hands over what it has read.
import { print, tell, warn } from "../cli/terminal.ts";
import { showPath } from "../cli/user_folder.ts";
import { writeFile } from "../disk/access.ts";
import { basename } from "../std/path.ts";
import { count } from "../text/count.ts";
import { encode } from "../text/encoding.ts";
import type { Entry } from "./entry.ts";
import { compileFilter } from "./filter.ts";
import { batches, saves } from "./follow.ts";
import { type Formatter, jsonLine } from "./format.ts";
import { HISTORY, parseStorageId, storageFile, type Target } from "./locate.ts";
import { HOW_TO_SAVE, noFile } from "./not_found.ts";
import { OutFile } from "./out_file.ts";
import { renderPage } from "./page/render.ts";
import { logList, type Query } from "./read.ts";
import { readStorages } from "./storage_file.ts";

const LINES_PER_WRITE = 500;

/** Prints all the storages of one file. */
export async function printDump(target: Target, { storage = HISTORY }: Query): Promise<void> {
  const { namespace } = parseStorageId(storage);
  const file = storageFile(target, namespace);
  if (!file) throw noFile(target, namespace);
  print(`${jsonLine(await readStorages(file))}\n`);
}

/** Prints the entries that are there now. */
export async function printOnce(target: Target, query: Query, format: Formatter): Promise<void> {
  printLines(await readOnce(target, query), format);
}

/** Writes the entries that are there now as a page. */
export async function writePage(target: Target, query: Query, path: string): Promise<void> {
  const entries = await readOnce(target, query);
  const title = basename("file" in target ? target.file : target.world);
  writeFile(path, encode(renderPage(entries, title)));
  tell(`Wrote ${count(entries.length, "entry", "entries")} to ${showPath(path)}`);
}

/** Prints new entries or appends them to `out`: once, or after every save if `follow` is set. */
export async function deliverNew(
  target: Target,
  query: Query,
  format: Formatter,
  { out, follow }: { out?: string; follow?: boolean },
): Promise<void> {
  const list = logList(target, query);
  const snapshots = follow ? saves(list) : [await list.read()];
  const file = out ? new OutFile(out, query) : undefined;
  if (follow) tell(`Entries arrive when the game saves. ${HOW_TO_SAVE}. Press Ctrl+C to stop.`);

  for await (const { batch, cursor } of batches(snapshots, query, file?.cursor)) {
    for (const problem of batch.problems) warn(problem);
    if (batch.missed > 0) {
      warn(
        `Missed ${count(batch.missed, "entry", "entries")}: history overflowed or was cleared ` +
          "in between. Raise history.capacity, or save and read more often",
      );
    }
    if (!file) printLines(batch.entries, format);
    else if (cursor) {
      const added = file.append(batch.entries.map(format), cursor);
      if (added > 0 || !follow) {
        tell(`Added ${count(added, "entry", "entries")} to ${showPath(file.path)}`);
      }
    }
  }
}

async function readOnce(target: Target, query: Query): Promise<Entry[]> {
  const { entries, problems } = await logList(target, query).read();
  for (const problem of problems) warn(problem);
  const passing = compileFilter(query)(entries);
  if (entries.length === 0) tell(`The log was empty at the last save. ${HOW_TO_SAVE}.`);
  else if (passing.length === 0) tell(`No entry matches, out of ${entries.length}.`);
  return passing;
}

function printLines(entries: Entry[], format: Formatter): void {
  for (let start = 0; start < entries.length; start += LINES_PER_WRITE) {
    print(`${entries.slice(start, start + LINES_PER_WRITE).map(format).join("\n")}\n`);
  }
}
