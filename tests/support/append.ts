// `--out`, run in the test's own process.
import { type Query, textFormatter } from "../../mod.ts";
import { openSource } from "../../src/reader/open.ts";
import { appendEntries } from "../../src/reader/output/deliver.ts";
import { join } from "../../src/std/path.ts";

const terminal = { print() {}, tell() {}, warn() {} };

export function linesOf(dir: string) {
  return Deno.readTextFileSync(join(dir, "out.txt")).split("\n").slice(0, -1);
}

/** Appends the messages in the logs `input` to out.txt, and gives that file's lines. */
export async function append(dir: string, input: string, filter: Query = {}) {
  const query = { ...filter, console: true };
  const source = openSource(join(dir, input), query);
  await appendEntries({ source, query, terminal }, textFormatter("%m"), join(dir, "out.txt"));
  return linesOf(dir);
}
