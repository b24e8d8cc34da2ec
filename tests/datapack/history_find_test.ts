import { levelsPassing, THRESHOLDS } from "../../src/entry/level.ts";
import { covers } from "../../src/entry/source.js";
import { assert, assertEquals, assertIncludes } from "../support/assert.ts";
import { Game } from "../support/game/game.ts";
import { fillHistory, history } from "../support/history.ts";
import { built, log, snbt, testOnEveryFormat, world } from "../support/packs.ts";
import { LONG } from "../support/permissions.ts";
import { Random } from "../support/random.ts";
import { AWKWARD_TEXTS, quoted } from "../support/texts.ts";

function start(format: number) {
  return world(format, { addons: ["history"], history: { capacity: 10_000 } });
}

/** Runs a command as a player, and sorts out what it shows them. */
function ask(game: Game, command: string) {
  const outcome = game.run(command.replace(/^\//, ""), "Alex");
  const lines = game.readChat("Alex");
  const rows = lines.filter(({ text }) => text.startsWith("#"));
  const link = (label: string) => lines.find(({ text }) => text === label)?.spans[0].click;
  return {
    outcome,
    rows,
    heading: lines[0].text,
    seqs: rows.map(({ text }) => parseInt(text.slice(1))),
    newer: link("[Newer]"),
    older: link("[Older]"),
  };
}

function find(game: Game, source: string, level = "all", page: unknown = 1) {
  const escaped = quoted(quoted(source).slice(1, -1));
  return ask(game, `function loggr.history:find {source:${escaped},level:"${level}",page:${page}}`);
}

testOnEveryFormat("show pages through history by clicks, newest first", (format) => {
  const game = start(format);
  fillHistory(game, 21);
  const first = ask(game, "function loggr.history:show");
  assertEquals(first.seqs, [21, 20, 19, 18, 17, 16, 15, 14, 13, 12]);
  assertEquals([first.newer, first.outcome?.value], [undefined, 21]);
  assertIncludes(first.heading, "Page 1 of 3");
  const second = ask(game, first.older!);
  assertEquals(second.seqs, [11, 10, 9, 8, 7, 6, 5, 4, 3, 2]);
  const third = ask(game, second.older!);
  assertEquals([third.seqs, third.older], [[1], undefined]);
  assertEquals(ask(game, third.newer!).seqs, second.seqs);
});

testOnEveryFormat("find filters by source subtree and level, and changes nothing", (format) => {
  const game = start(format);
  const sources = ["db", "db.users", "dbx", "d", "db", "x.db", "db.", "db.a.b"];
  fillHistory(game, 8, (seq) => ({ source: sources[seq - 1], level: seq % 4 }));
  const before = structuredClone(history(game));
  assertEquals(find(game, "db").seqs, [8, 7, 5, 2, 1]);
  assertEquals(find(game, "db", "warning").seqs, [5, 2, 1]);
  assertEquals(find(game, "db.a").seqs, [8]);
  assertEquals(find(game, "nobody").heading, "No log entries match.");
  for (const threshold of THRESHOLDS) {
    const levels = new Set(find(game, "", threshold).seqs.map((seq) => seq % 4));
    assertEquals(levels, new Set(levelsPassing(threshold)));
  }
  assertEquals(history(game), before);
});

testOnEveryFormat("any text can be searched for, shown and paged", (format) => {
  for (const text of [...AWKWARD_TEXTS, "long".repeat(100)].filter(Boolean)) {
    const game = start(format);
    fillHistory(game, 22, (seq) => ({ source: seq % 2 ? text : "db", message: text, error: text }));
    const { rows } = ask(game, find(game, text).older!);
    assertEquals(rows.map((row) => row.text), [`#1 [INFO] ${text}: ${text} ${text}`]);
  }
});

testOnEveryFormat("a row has its level's colour, and the entry on hover", (format) => {
  const game = start(format);
  log(game, '{message:{text:"x"},source:"db.a",level:1,error:[1]}');
  const [{ text, spans: [{ color, hover }] }] = find(game, "db").rows;
  assertEquals([text.replaceAll(" ", ""), color, snbt(hover!)], [
    '#1[CRITICAL]db.a:{text:"x"}[1]',
    "red",
    snbt('{error:[1],level:1,message:{text:"x"},seq:1,source:"db.a",subtick_order:1,time:1}'),
  ]);
});

testOnEveryFormat("an unknown page or level is named, with the valid ones", (format) => {
  const game = start(format);
  fillHistory(game, 20);
  for (const page of ["3", "0", "-1", "1.5", "two", "99999999999L"]) {
    const { outcome, heading, rows } = find(game, "", "all", page);
    assertEquals(heading, `There is no page "${page.replace("L", "")}". Use a page from 1 to 2.`);
    assertEquals([outcome?.success, rows], [false, []]);
  }
  const { outcome, heading, rows } = find(game, "", "loud");
  assertIncludes(heading, 'no level "loud"', ...THRESHOLDS);
  assertEquals([outcome?.success, rows], [false, []]);
});

testOnEveryFormat("links outlive other searches, up to 64", (format) => {
  const game = start(format);
  fillHistory(game, 22, (seq) => ({ source: seq % 2 ? "odd" : "even" }));
  const { older } = find(game, "odd");
  for (let n = 0; n < 63; n++) find(game, "even", "all", 2);
  assertEquals(ask(game, older!).seqs, [1]);
  find(game, "even");
  assertIncludes(ask(game, older!).heading, "too old");
});

testOnEveryFormat("an empty history says so, even before load", (format) => {
  const game = new Game(format, [built({ addons: ["history"] })]);
  assertEquals(find(game, "db").heading, "No log entries match.");
  assertEquals(game.run("function loggr.history:show"), { success: true, value: 0 });
});

testOnEveryFormat("no key of an entry fools a search, and no copy of history stays", (format) => {
  const game = start(format);
  log(game, '{message:1,source:"db",loggr_prefix:"other."}');
  assertEquals([find(game, "other").seqs, find(game, "db").seqs], [[], [1]]);
  assertEquals(game.get("loggr.history:_", "work"), undefined);
});

testOnEveryFormat("find searches the largest history within the command limit", (format) => {
  const game = start(format);
  fillHistory(game, 10_000, (seq) => ({ source: `db.${seq}` }));
  const { seqs, outcome } = find(game, "db", "all", 1000);
  assert(!game.wasCut);
  assertEquals([seqs.at(-1), outcome?.value], [1, 10_000]);
}, LONG);

testOnEveryFormat("find gives the same among few sources as among many", (format) => {
  const random = new Random(format);
  for (const variety of [3, 5000]) {
    const game = start(format);
    const source = () =>
      random.pick(["db", "d", `db.${random.below(variety)}`, `dbx${random.below(variety)}`]);
    fillHistory(game, 600, () => ({ source: source() }));
    const expected = history(game).filter((entry) => covers("db", `${entry.source}`)).reverse();
    const { seqs, outcome } = find(game, "db", "all", 2);
    assertEquals(outcome?.value, expected.length);
    assertEquals(seqs, expected.slice(10, 20).map(({ seq }) => seq));
  }
});

testOnEveryFormat("a row ends with its text, and shortens what history keeps whole", (format) => {
  const game = start(format);
  const long = "x".repeat(501);
  log(game, '{message:"short"}');
  log(game, `{message:"${long}"}`);
  assertEquals(find(game, "").rows.map(({ text }) => text), [
    `#2 [DEBUG] DEBUG: ${long.slice(1)}… (shortened)`,
    "#1 [DEBUG] DEBUG: short",
  ]);
  assertEquals(history(game)[1].message, long);
});

testOnEveryFormat(
  "a row takes nothing over from a line that was cut short, and leaves none",
  (format) => {
    const game = start(format);
    fillHistory(game, 10);
    game.run('data modify storage loggr.shared:_ line.text set value ["left over"]');
    assertEquals(find(game, "").rows[0].text, "#10 [INFO] db: m10");
    assertEquals(game.get("loggr.shared:_", "line"), undefined);
  },
);
