// Delivering each entry of the log files once: `--follow` and `--out`.
import { followLogs } from "../../../mod.ts";
import { openSource } from "../../../src/reader/open.ts";
import { printSnbt } from "../../../src/nbt/print_snbt.ts";
import { join } from "../../../src/std/path.ts";
import { encode } from "../../../src/text/encoding.ts";
import { assertEquals, assertIncludes } from "../../support/assert.ts";
import { namesIn, runTask, startTask, testOnDisk, writeTree } from "../../support/disk.ts";
import { gzip, line, record } from "../../support/game_log.ts";
import { Random } from "../../support/random.ts";

/** A folder of logs that is kept as the game keeps it. */
class Logs {
  #plain?: string;

  constructor(readonly dir: string) {
    writeTree(dir, { "latest.log": "" });
  }

  write(text: string | Uint8Array) {
    const bytes = typeof text === "string" ? encode(text) : text;
    Deno.writeFileSync(join(this.dir, "latest.log"), bytes, { append: true });
  }

  /** The first step of a rotation. A day has at most three files here, and seven in the game. */
  rename(day: string) {
    this.compress();
    const path = (number: number) => join(this.dir, `${day}-${number}.log`);
    const taken = namesIn(this.dir).filter((name) => name.startsWith(day)).length;
    for (let n = 1; taken === 3 && n < 3; n++) {
      Deno.renameSync(`${path(n + 1)}.gz`, `${path(n)}.gz`);
    }
    Deno.renameSync(join(this.dir, "latest.log"), this.#plain = path(Math.min(taken + 1, 3)));
    this.write("");
  }

  compress() {
    if (!this.#plain) return;
    Deno.writeFileSync(`${this.#plain}.gz`, gzip(Deno.readFileSync(this.#plain)));
    Deno.removeSync(this.#plain);
    this.#plain = undefined;
  }

  rotate(day = "2026-01-01") {
    this.rename(day);
    this.compress();
  }
}

/** Reads as `--out` does: each time anew, from a cursor that has been through JSON. */
function resumer(path: string) {
  let after: object | undefined;
  return async () => {
    const batches = await Array.fromAsync(openSource(path, {}).read({ after, willResume: true }));
    after = JSON.parse(JSON.stringify(batches.at(-1)!.cursor));
    return {
      messages: batches.flatMap(({ entries }) => entries.map(({ message }) => message)),
      problems: batches.flatMap(({ problems }) => problems),
    };
  };
}

testOnDisk("over random writes and rotations, each entry comes once", async (dir) => {
  for (let seed = 0; seed < 12; seed++) {
    const random = new Random(seed);
    const logs = new Logs(join(dir, `${seed}`));
    const next = resumer(seed % 2 ? logs.dir : join(logs.dir, "latest.log"));
    const [written, delivered] = [[] as unknown[], (await next()).messages];
    let [day, runs, unwritten] = [10, 0, new Uint8Array()];
    for (let step = 0; step < 40; step++) {
      logs.write(unwritten);
      if (random.chance(30)) logs.compress();
      if (random.chance(30)) {
        logs.rename(`2026-01-${random.chance(25) ? ++day : day}`);
        logs.write(line(`Starting for the ${++runs}th time`).repeat(random.pick([1, 200])));
      }
      const messages = random.some(3, () => random.pick(["same", `é\n${record(0)}`, `${step}`]));
      written.push(...messages);
      const bytes = encode(messages.map((message) => record(printSnbt(message))).join(""));
      const cut = step < 39 ? random.below(bytes.length + 1) : bytes.length;
      logs.write(bytes.subarray(0, cut));
      unwritten = bytes.slice(cut);
      if (step % 2) delivered.push(...(await next()).messages);
    }
    assertEquals(delivered, written, `seed ${seed}`);
  }
});

testOnDisk("files that are alike to the byte are still told apart", async (dir) => {
  const logs = new Logs(dir);
  const next = resumer(dir);
  for (const day of ["2026-01-01", "2026-01-01", "2026-01-02", "2026-01-03"]) {
    logs.write(record(1));
    assertEquals(await next(), { messages: [1], problems: [] });
    logs.rotate(day);
  }
  assertEquals(await next(), { messages: [], problems: [] });
});

testOnDisk("an archive that comes late or in parts gives its end, and no more", async (dir) => {
  const old = Array.from({ length: 500 }, (_, n) => record(n)).join("");
  const next = resumer(writeTree(dir, { "latest.log": old }));
  assertEquals((await next()).messages.length, 500);
  writeTree(dir, { "latest.log": record('"new"') });
  const lost = await next();
  assertEquals([lost.messages, lost.problems.length], [["new"], 1]);
  assertIncludes(lost.problems[0], "latest.log has started again");
  assertEquals(await next(), { messages: [], problems: [] });

  const archive = gzip(old + record('"end"'));
  for (const length of [220, archive.length >> 1]) {
    writeTree(dir, { "2026-01-01-1.log.gz": archive.slice(0, length) });
    const { messages, problems } = await next();
    assertEquals([messages, problems.length], [[], 1], `${length} bytes`);
  }
  writeTree(dir, { "2026-01-01-1.log.gz": archive });
  assertEquals(await next(), { messages: ["end"], problems: [] });
});

testOnDisk("a log that is gone is told once, and not again at the next rotation", async (dir) => {
  const logs = new Logs(dir);
  const next = resumer(dir);
  logs.write(record(1));
  await next();
  writeTree(dir, { "latest.log": record(2) });
  assertEquals((await next()).problems.length, 1);
  logs.rotate();
  logs.write(record(3));
  assertEquals(await next(), { messages: [3], problems: [] });
});

testOnDisk("an archive from a wrong clock hides no later one", async (dir) => {
  const logs = new Logs(writeTree(dir, { "2999-01-01-1.log.gz": gzip(record(1)) }));
  const next = resumer(dir);
  await next();
  logs.write(record(2));
  logs.rotate(new Date(Date.now() + 86_400_000).toISOString().slice(0, 10));
  assertEquals((await next()).messages, [2]);
});

testOnDisk("a rotation in the middle of a reading keeps the order", async (dir) => {
  const logs = new Logs(dir);
  logs.write(record(1).repeat(600));
  logs.rotate();
  logs.write(record(2));
  const messages = [];
  for await (const { entries } of openSource(dir, {}).read({})) {
    if (messages.length === 0) logs.rotate(), logs.write(record(3));
    messages.push(...entries.map(({ message }) => message));
  }
  assertEquals([messages.length, ...messages.slice(-3)], [602, 1, 2, 3]);
});

testOnDisk("what has been read is not read again", async (dir) => {
  const filler = line("x").repeat(200);
  const blank = `${" ".repeat(record(0).length - 1)}\n`;
  const next = resumer(writeTree(dir, { "latest.log": filler + blank + filler }));
  await next();
  writeTree(dir, { "latest.log": filler + record(0) + filler + record(1) });
  assertEquals((await next()).messages, [1]);
});

testOnDisk("following waits for the game, and for a line's end", async (dir) => {
  const stop = new AbortController();
  writeTree(dir, { "server.properties": "" });
  const batches = followLogs(dir, { console: true, tail: 1 }, stop.signal);
  const next = async () => {
    const { entries, missed, problems } = (await batches.next()).value;
    return [entries.map(({ message }: { message: number }) => message), missed, problems.length];
  };
  assertEquals(await next(), [[], 0, 1]);
  const logs = new Logs(join(dir, "logs"));
  logs.write(record(1) + record(2, "12:00:00", ",skipped:5") + record(3).slice(0, 150));
  assertEquals(await next(), [[1, 2], 5, 0]);
  logs.write(record(3).slice(150) + line("Failed to load function a:b", "12:00:00", "ERROR"));
  assertEquals(await next(), [[3], 0, 0]);
  logs.write(`java.lang.Exception: line 3\n${record(4)}`);
  logs.rotate();
  logs.write(record(5));
  assertEquals(await next(), [[4, 5], 0, 1]);
  stop.abort();
  assertEquals((await batches.next()).done, true);
});

testOnDisk("--follow and --out resume from each other, across rotation", async (dir) => {
  const logs = new Logs(join(dir, "logs"));
  const args = ["logs", "--out", "out.txt", "--format", "%m", "--tail", "2"];
  const out = () => Deno.readTextFileSync(join(dir, "out.txt")).replaceAll("\n", "");
  logs.write(record(0) + record(1) + record(1));
  assertIncludes(runTask("logs", args, dir).stderr, "Added 2 entries");
  {
    await using follow = startTask("logs", [...args, "--follow"], dir);
    logs.write(record(1));
    await follow.until(() => follow.printed.stderr.includes("Added 1 entry"));
  }
  logs.write(record(2));
  logs.rotate();
  logs.write(record(3) + record(4));
  runTask("logs", args, dir);
  assertEquals(out(), "111234");
});

testOnDisk("without its cursor, --out knows many batches by their text", (dir) => {
  const logs = new Logs(join(dir, "logs"));
  const added = () => runTask("logs", ["logs", "--out", "out.txt", "--format", "%m"], dir).stderr;
  logs.write(Array.from({ length: 4000 }, (_, n) => record(n)).join(""));
  assertIncludes(added(), "Added 4000 entries");
  Deno.removeSync(join(dir, "out.txt.cursor"));
  logs.write(record(1));
  assertIncludes(added(), "Added 1 entry");
});

testOnDisk("a stored cursor of log files is understood, and a broken one is named", (dir) => {
  const mark = { start: "0xt4gje0atybs8", offset: record(1).length };
  const cursor = { format: 1, query: '{"console":true}', size: 4, day: "", marks: [mark] };
  const run = () => runTask("logs", ["logs", "--out", "out.txt", "--format", "%m"], dir).stderr;
  writeTree(dir, {
    "logs/latest.log": record(1) + record(2),
    "out.txt": "old\n",
    "out.txt.cursor": cursor,
  });
  run();
  assertEquals(Deno.readTextFileSync(join(dir, "out.txt")), "old\n2\n");
  writeTree(dir, { "out.txt.cursor": { ...cursor, marks: [{}] } });
  assertIncludes(run(), "error: Cannot read", "out.txt.cursor");
});

testOnDisk(
  "naming latest.log leaves out older files for good, whatever their date",
  async (dir) => {
    const soon = new Date(Date.now() + 86_400_000).toISOString().slice(0, 10);
    const older = { [`${soon}-1.log.gz`]: gzip(record(1)), "2999-01-01-1.log.gz": gzip(record(2)) };
    const next = resumer(join(writeTree(dir, { ...older, "latest.log": record(3) }), "latest.log"));
    assertEquals([(await next()).messages, (await next()).messages], [[3], []]);
  },
);

testOnDisk("lines of others give no batch, and a file's fault is told once", async (dir) => {
  const logs = new Logs(writeTree(dir, { "2026-01-01-1.log.gz/a": "" }));
  const batches = followLogs(dir);
  assertEquals((await batches.next()).value.problems.length, 1);
  logs.write(record(1));
  assertEquals((await batches.next()).value.problems, []);
  await batches.return(undefined);

  const quiet = new Logs(join(dir, "logs"));
  const others = followLogs(quiet.dir, {}, AbortSignal.timeout(600));
  await others.next();
  quiet.write(line("<Alex> hi"));
  assertEquals(await Array.fromAsync(others), []);
});

testOnDisk("the text of a half-written record is no entry", async (dir) => {
  const inner = record(0).replaceAll('"', "'");
  const [first, second] = record(`"\n${inner}@"`).split("@");
  const logs = new Logs(dir);
  const next = resumer(dir);
  logs.write(first);
  assertEquals((await next()).messages, []);
  logs.write(second);
  assertEquals(await next(), { messages: [`\n${inner}`], problems: [] });
});

testOnDisk("a file that only starts like an earlier one is read anew", async (dir) => {
  const start = line("x").repeat(200);
  const next = resumer(writeTree(dir, { "latest.log": start + start + record(1) }));
  await next();
  writeTree(dir, { "latest.log": start + record(2) });
  assertEquals((await next()).messages, [2]);
  writeTree(dir, { "latest.log": start + record(3) + start });
  assertEquals((await next()).messages, [3]);
  for (const [name, message] of [["01-1", 4], ["01-2", 5], ["02-1", 6]] as const) {
    Deno.removeSync(join(dir, namesIn(dir)[0]));
    writeTree(dir, { [`2026-01-${name}.log.gz`]: gzip(start + record(message)) });
    assertEquals((await next()).messages, [message]);
  }
});

testOnDisk("a file that is compressed before its turn is no problem", async (dir) => {
  const logs = new Logs(writeTree(dir, { "2026-01-01-1.log.gz": gzip(record(1).repeat(600)) }));
  logs.write(record(2));
  logs.rename("2026-01-02");
  const batches = [];
  for await (const batch of openSource(dir, {}).read({})) {
    batches.push(batch);
    logs.compress();
  }
  assertEquals(batches.flatMap(({ problems }) => problems), []);
  assertEquals(batches.flatMap(({ entries }) => entries).length, 601);
});
