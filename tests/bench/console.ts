// Reading 200 MB of the game's log, beside grep.
import { join } from "../../src/std/path.ts";
import { writeTree } from "../support/disk.ts";
import { line, record, wrapped } from "../support/game_log.ts";
import { Random } from "../support/random.ts";
import { measureTask, time } from "./measure.ts";

/** Writes a day's log in which one line of a hundred is an entry, every other one a compound. */
function writeLog(server: string, bytes: number) {
  const random = new Random(1);
  const player = () => `Player${random.below(50)}`;
  const place = () => `${random.below(9999)}.5, 64.0, -${random.below(9999)}.25`;
  const others = [
    () => `<${player()}> has anyone seen my pickaxe? I left it in chest ${random.below(999)}`,
    () =>
      `${player()}[/192.0.2.7:51234] logged in with entity id ${random.below(1e6)} at (${place()})`,
    () => `${player()} issued server command: /tp ${player()} ${place()}`,
    () => `Can't keep up! Is the server overloaded? Running ${random.below(9999)}ms behind`,
    () => `${player()} moved too quickly! ${place()}`,
  ];
  const entry = (index: number) => {
    const message = index % 2
      ? `"${player()} opened chest number ${random.below(1e4)}"`
      : `{damage:${random.below(20)}.5f,event:"hit",player:"${player()}",pos:[I;1,64,${index}]}`;
    const rest = `source:"db.users",subtick_order:1,time:${3 * index}`;
    return wrapped(`{loggr:{level:${random.below(4)},message:${message},${rest}}}`);
  };
  const path = join(writeTree(server, { "logs/latest.log": "" }), "logs", "latest.log");
  let entries = 0;
  for (let written = 0; written < bytes; entries++) {
    const clock = new Date(86_399_000 * written / bytes).toISOString().slice(11, 19);
    const text = Array.from({ length: 99 }, () => line(random.pick(others)(), clock)).join("") +
      line(entry(entries), clock, "ERROR");
    Deno.writeTextFileSync(path, text, { append: true });
    written += text.length;
  }
  return entries;
}

export function benchConsole(dir: string) {
  const entries = writeLog(dir, 200e6);
  writeTree(dir, { "entries.log": record('"Hit"').repeat(300_000) });
  // grep stops at its first match if its output is thrown away.
  const grep = time("sh", ["-c", "grep -F 'custom_data=>{loggr:' logs/latest.log | cat"], dir);
  const logs = (...args: string[]) => measureTask("logs", args, dir);
  return {
    [`200 MB, ${entries} entries, grep -F`]: { ms: grep },
    "--console": logs(".", "--console"),
    "--console --json": logs(".", "--console", "--json"),
    "--console --tail 10": logs(".", "--console", "--tail", "10"),
    "300,000 entries": logs("entries.log"),
    "300,000 entries, --tail 200000": logs("entries.log", "--tail", "200000"),
    "--version, for the cost of starting": logs("--version"),
  };
}
