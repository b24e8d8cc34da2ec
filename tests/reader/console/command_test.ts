// `deno task logs --console`, as a process.
import { writeZip } from "../../../src/pack/zip/write.ts";
import { join } from "../../../src/std/path.ts";
import { assert, assertEquals, assertIncludes } from "../../support/assert.ts";
import { runTask, startTask, testOnDisk, writeTree } from "../../support/disk.ts";
import { gzip, line, record } from "../../support/game_log.ts";
import { storedEntry } from "../../support/history.ts";
import { files } from "../../support/packs.ts";
import { saveHistory } from "../../support/save.ts";

const SERVER = { "server.properties": "", "world/level.dat": "" };

function logs(dir: string, line: string) {
  return runTask("logs", line.split(" "), dir, { HOME: dir, APPDATA: dir });
}

function says(dir: string, line: string, code: number, ...parts: string[]) {
  const result = logs(dir, line);
  assertEquals([result.code, result.stdout], [code, ""], `${line}: ${result.stderr}`);
  assertIncludes(result.stderr, ...parts);
  return result.stderr;
}

testOnDisk("entries go to stdout with their date, and the game's complaints to stderr", (dir) => {
  const limit = "Command execution stopped due to limit (executed 65536 commands)";
  const text = record('"a\n\x1b"') + line(limit) + record(2, "12:00:05", ",skipped:3");
  writeTree(dir, { ...SERVER, "logs/2026-01-02-1.log.gz": gzip(text) });
  const { code, stdout, stderr } = logs(dir, ". --console");
  assertEquals([code, stdout], [
    0,
    "2026-01-02T12:00:00 [INFO] db: a\\n\\u001b\n2026-01-02T12:00:05 [INFO] db: 2\n",
  ]);
  assertIncludes(stderr, `warning: 2026-01-02T12:00:00 ${limit}\n`, "warning: Missed 3 entries");
  const json = logs(dir, "logs --json --since 2026-01-02T12:00:01 --level INFO --source db").stdout;
  assertEquals(JSON.parse(json).logged_at, "2026-01-02T12:00:05");
  says(dir, "logs --level warn", 0, "No entry matches, out of 2");
});

testOnDisk("when log files have nothing to show, it says why and what to do", async (dir) => {
  writeTree(dir, SERVER);
  says(dir, ". --console", 1, "no folder", "keeps the logs elsewhere");
  says(dir, "absent.log", 1, "no file", "absent.log");
  writeTree(dir, { "logs/latest.log": line("Done") });
  assert(!says(dir, ". --console", 0, "no console add-on", "--with console").includes("history"));
  says(dir, "logs --since 2026-01-01", 0, "since 2026-01-01T00:00:00", "--with console");
  {
    await using follow = startTask("logs", [".", "--console", "--follow"], dir);
    await follow.until(() => follow.printed.stderr.includes("--with console"));
  }
  writeTree(dir, { "world/datapacks/a/data/loggr.console/a": "" });
  says(dir, "world --console", 0, "is installed", "/reload");
  const pasted = record(1).replaceAll(" ", "\u00a0").repeat(2);
  writeTree(dir, { "panel.log": pasted, "mixed.log": pasted + record(2) });
  says(dir, "panel.log", 0, "warning: Skipped 2 records", "panel.log that can be read");
  assertIncludes(logs(dir, "mixed.log").stderr, "warning: Skipped 2 records");
  writeTree(dir, { "world/dimensions/minecraft/overworld/data/a": "" });
  says(dir, "world/dimensions/minecraft/overworld", 1, `name the world ${join(dir, "world")}\n`);
  writeTree(dir, { "a/b/lonely/level.dat": "" });
  says(dir, "a/b/lonely --console", 1, "Cannot find the logs", "beside server.properties");
});

testOnDisk("a log in which no line has a known head is named as that", async (dir) => {
  const unknown = "12:00:00 | INFO | Done\n".repeat(9000) + `INFO | ${record(1)}`;
  writeTree(dir, {
    "a/2026-01-01-1.log": unknown,
    "a/latest.log": "",
    "b.log": unknown + line("x"),
  });
  assert(!says(dir, "a", 0, "No line in", "[Server thread/INFO]").includes("no entries"));
  for (const name of ["a/latest.log", "b.log"]) says(dir, name, 0, "no entries");
  const task = startTask("logs", ["-"], dir);
  await task.write(unknown);
  assertIncludes((await task.end()).stderr, "No line in standard input");
});

testOnDisk("each source points to the other", (dir) => {
  writeTree(dir, { ...SERVER, "logs/latest.log": line("Done") });
  assert(!says(dir, ".", 1, "no history add-on").includes("--console"));
  writeTree(dir, { "logs/latest.log": record(1), "console.txt": record(1) });
  says(dir, ".", 1, "no history add-on", "add --console");
  says(dir, "console.txt", 1, "not an NBT file", "--console");
  writeTree(dir, { "logs/latest.log": "", "world/datapacks/a/data/loggr.console/a": "" });
  says(dir, ".", 1, "add --console");
  saveHistory(join(dir, "world"), [storedEntry(1)]);
  says(dir, ". --console", 0, "leave out --console");
  says(dir, "world/data/command_storage_loggr.history.dat --console", 1, "leave out --console");
});

testOnDisk("a backup is named as what it is", (dir) => {
  const zip = writeZip(files({ "world/level.dat": "" }));
  writeTree(dir, { "a.zip": zip, "a.bak": zip, "a.tar.gz": gzip("world/") });
  for (const line of ["a.zip", "a.bak --console", "a.zip --dump"]) {
    says(dir, line, 1, "a zip archive; unpack it");
  }
  says(dir, "a.tar.gz", 1, "a tar archive");
});

testOnDisk("what does not go with a source is refused", (dir) => {
  writeTree(saveHistory(dir, []), { "logs/latest.log": record(1), "mine.log": record(1) });
  says(dir, ". --since 10m", 2, "no dates", "--console");
  says(dir, "logs --since 2026-02-30", 2, "is not a tick, a date");
  says(dir, "logs --since 1h --until 2h", 2, "No time lies");
  says(dir, "logs --storage a:b", 2, "no storage");
  says(dir, "logs --dump", 2, "no storage");
  says(dir, ". --console --dump", 2, "does not go with");
  says(dir, ". --all-lines", 2, "add --console");
  says(dir, "logs --all-lines --json", 2, "does not go with --json, as");
  says(dir, "- --out a.txt", 2, "a pipe", ">>");
  says(dir, "- --follow --tail 1", 2, "the end of a pipe");
  says(dir, "- --dump", 2, "no storages");
  writeTree(dir, { "server.properties": "level-name=." });
  Deno.symlinkSync(dir, join(dir, "link"), { type: "junction" });
  for (
    const line of [
      "link --console --out logs/latest.log",
      "logs --out link/logs/latest.log",
      ". --out logs/latest.log",
      "logs --out logs/latest.log",
      "logs --out logs/2026-01-01-1.log",
      "mine.log --out mine.log",
    ]
  ) {
    says(dir, line, 1, "belongs to the game");
  }
});
