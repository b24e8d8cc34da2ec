import type { Config } from "../../src/builder/config/types.ts";
import { levelsPassing, type Threshold, THRESHOLDS } from "../../src/entry/level.ts";
import { covers } from "../../src/entry/source.js";
import { assert, assertEquals, assertIncludes } from "../support/assert.ts";
import { Game } from "../support/game/game.ts";
import {
  built,
  files,
  keep,
  kept,
  log,
  logCommands,
  messages,
  snbt,
  testOnEveryFormat,
} from "../support/packs.ts";
import { LONG } from "../support/permissions.ts";
import { Random } from "../support/random.ts";
import { AWKWARD_TEXTS, quoted } from "../support/texts.ts";

const CHANGE = "storage loggr.levels:hook on_level_changed[-1].info";

function packs(levels: Config["levels"], more = {}) {
  return [
    built({ addons: ["levels"], levels }),
    files({
      "#loggr.levels:hook/on_record": ["test:before_record", "test:record"],
      "#loggr.levels:hook/on_level_changed": ["test:before_change", "test:change"],
      "test:before_record": "",
      "test:before_change": "",
      "test:record": keep(),
      "test:change": `data modify storage test:kept changes append from ${CHANGE}`,
      ...more,
    }),
  ];
}

function start(format: number, levels?: Config["levels"], more = {}) {
  return new Game(format, packs(levels, more)).tick();
}

/** The command that sets a level. The game splices the source unescaped, hence the two rounds. */
function setCommand(source: string, level: string) {
  return `function loggr.levels:set {source:${
    quoted(quoted(source).slice(1, -1))
  },level:"${level}"}`;
}

function set(game: Game, source: string, level: string) {
  return game.run(setCommand(source, level), "Alex")?.success;
}

/** The levels that are recorded from `source`, by rising severity. */
function recorded(game: Game, source: string) {
  game.run("data remove storage test:kept entries");
  for (const level of [0, 3, 2, 1]) {
    log(game, `{message:1,source:${quoted(source)},level:${level}}`);
  }
  return kept(game).map(({ level }) => level);
}

testOnEveryFormat("a threshold passes its own severity and the higher ones", (format) => {
  const game = start(format);
  assertEquals(recorded(game, "db"), [0, 3, 2, 1]);
  const passing = THRESHOLDS.map((threshold) => set(game, "", threshold) && recorded(game, "db"));
  assertEquals(passing, [[0, 3, 2, 1], [0, 3, 2, 1], [3, 2, 1], [2, 1], [1], []]);
  assertEquals(passing, THRESHOLDS.map(levelsPassing));
});

testOnEveryFormat("the nearest dotted ancestor decides", (format) => {
  const game = start(format, { "": "critical", "db": "warning", "db.users": "all" });
  const sources = ["db", "db.cache.lru", "db.users.login", "db.usersx", "dbx", "x.db", ""];
  assertEquals(sources.map((source) => recorded(game, source).length), [2, 2, 4, 2, 1, 1, 1]);
});

testOnEveryFormat("random settings and sources follow the rule", (format) => {
  const random = new Random(format);
  const name = () => random.some(4, () => random.pick(["a", "b", ".", "."])).join("");
  const game = start(format);
  const settings = new Map<string, Threshold>();
  for (let step = 0; step < 60; step++) {
    const [source, level] = [name(), random.pick([...THRESHOLDS, "inherit"] as const)];
    set(game, source, level);
    if (level === "inherit") settings.delete(source);
    else settings.set(source, level);
    const sender = name();
    const nearest = [...settings.keys()].filter((key) => covers(key, sender)).sort().at(-1);
    assertEquals(recorded(game, sender), levelsPassing(settings.get(nearest!) ?? "debug"));
  }
});

testOnEveryFormat("any text is a source, from the config or set in game", (format) => {
  for (const source of AWKWARD_TEXTS.filter(Boolean)) {
    const game = start(format, { [source]: "warning" });
    assertEquals(recorded(game, `${source}.x`), [2, 1]);
    set(game, source, "critical");
    assertEquals([recorded(game, source), kept(game)[0].source], [[1], source]);
    assertEquals(game.readChat("Alex")[0].text, `"${source}": critical (set in game)`);
    assertEquals(recorded(game, "two\nlines"), [0, 3, 2, 1]);
  }
});

testOnEveryFormat("a very long source resolves cheaply, and cannot get a level", (format) => {
  const longest = "x".repeat(256);
  const game = start(format, { [longest]: "critical" });
  const { cost } = game.measure(() => log(game, `{message:1,source:"${".".repeat(60000)}"}`));
  assert(cost < 5000 && kept(game).length === 1, `${cost} commands`);
  assertEquals(recorded(game, `${longest}.${"y".repeat(999)}`), [1]);
  assertEquals(recorded(game, `${longest}x`), [0, 3, 2, 1]);
  assertEquals([set(game, `${longest}x`, "off"), set(game, longest, "off")], [false, true]);
  assertIncludes(game.readChat("Alex")[0].text, "256");
});

testOnEveryFormat("settings survive a rebuild and win over the config until inherit", (format) => {
  const game = start(format, { db: "warning", net: "off" });
  assertEquals(recorded(game, "net"), []);
  set(game, "db", "info");
  game.reload(packs({ db: "critical" })).tick();
  assertEquals([recorded(game, "db"), recorded(game, "net")], [[3, 2, 1], [0, 3, 2, 1]]);
  assertEquals(game.storage("loggr.levels:data"), {
    format: 1,
    settings: [{ source: "db", level: "info" }],
  });
  set(game, "db", "inherit");
  assertEquals(recorded(game, "db"), [1]);
});

testOnEveryFormat("levels work before load", (format) => {
  const fresh = () => new Game(format, packs({ "": "warning" }));
  assertEquals(recorded(fresh(), "db"), [2, 1]);
  assertEquals(set(fresh(), "db", "off"), true);
  assertEquals(fresh().run("function loggr.levels:api/enabled")?.success, false);
  assertEquals(fresh().run('function loggr.levels:api/describe {level:"info"}')?.value, 2);
});

testOnEveryFormat("on_level_changed runs once for each real change", (format) => {
  const game = start(format, { net: "info" });
  const calls = "db:warning db:warning db:inherit db:inherit :all net:info net:inherit :off :all";
  for (const call of calls.split(" ")) set(game, ...call.split(":") as [string, string]);
  assertEquals(kept(game, "changes"), [
    { source: "db", level: "warning" },
    { source: "db", level: "inherit" },
    { source: "", level: "off" },
    { source: "", level: "debug" },
  ]);
});

testOnEveryFormat("subscribers of either hook may log and set levels", (format) => {
  const game = start(format, {}, {
    "test:before_record": [
      'execute unless data storage loggr:hook on_log[-1].info.entry{message:"outer"} run return 0',
      setCommand("db", "off"),
    ],
    "test:before_change": [
      `execute unless data ${CHANGE}{source:"db"} run return 0`,
      setCommand("net", "info"),
      ...logCommands('{message:"inner",source:"net",level:3}'),
    ],
  });
  log(game, '{message:"outer",source:"db"}');
  assertEquals(messages(game), ["inner", "outer"]);
  assertEquals(kept(game, "changes"), [
    { source: "net", level: "info" },
    { source: "db", level: "off" },
  ]);
});

testOnEveryFormat("endless answering changes stop, and a cut is forgotten next tick", (format) => {
  const game = start(format, {}, {
    "test:before_change": [
      `execute if data ${CHANGE}{level:"off"} run return run ${setCommand("db", "info")}`,
      setCommand("db", "off"),
    ],
  });
  game.commandLimit = 300;
  set(game, "db", "off");
  assert(game.wasCut);
  game.commandLimit = 65536;
  set(game.tick(), "db", "warning");
  assertEquals([game.wasCut, kept(game, "changes").length], [false, 8]);
  assertEquals(game.get("loggr.levels:hook", "on_level_changed"), []);
});

testOnEveryFormat("enabled tests the input, and clears it on no", (format) => {
  const game = start(format, { "": "info", "db": "warning", "7": "off" });
  const yes = ["{level:3}", '{source:"db.x",level:2b}', '{source:"dbx",level:3.0d,message:1}'];
  const malformed = ["{level:7}", '{level:"warning"}', "{level:0.5d}", "{source:{}}"];
  const no = ["{message:1}", '{source:"db",level:3}', "{source:7,level:1}", "{level:0b}"];
  for (const input of [...yes, ...malformed, ...no]) {
    game.run(`data modify storage loggr:in log set value ${input}`);
    const enabled = game.run(
      "execute if function loggr.levels:api/enabled run time query gametime",
    );
    const expected = no.includes(input) ? [false, undefined] : [true, snbt(input)];
    assertEquals([enabled !== undefined, game.get("loggr:in", "log")], expected, input);
  }
});

testOnEveryFormat(
  "an unknown level is named, with the valid ones, and changes nothing",
  (format) => {
    const game = start(format, { db: "info" });
    assertEquals(set(game, "db", "loud"), false);
    const said = game.readChat("Alex").map(({ text }) => text).join(" ");
    assertIncludes(said, 'no level "loud"', ...THRESHOLDS, "inherit");
    assertEquals([recorded(game, "db"), kept(game, "changes")], [[3, 2, 1], []]);
  },
);

testOnEveryFormat("list shows each setting once, with its origin", (format) => {
  const game = start(format, { db: "all", net: "info" });
  game.run(setCommand("net", "off"));
  game.run(setCommand("ui", "warning"));
  game.run("function loggr.levels:list", "Alex");
  assertEquals(game.readChat("Alex").slice(1).map(({ text }) => text), [
    '"": debug (from the config)',
    '"db": debug (from the config)',
    '"net": off (set in game)',
    '"ui": warning (set in game)',
  ]);
});

testOnEveryFormat("warn and error are names of levels too", (format) => {
  const game = start(format);
  assertEquals([set(game, "a", "warn"), set(game, "b", "error")], [true, true]);
  assertEquals([recorded(game, "a"), recorded(game, "b")], [[2, 1], [1]]);
  assertEquals(kept(game, "changes").map(({ level }) => level), ["warning", "critical"]);
});

testOnEveryFormat("enabled agrees with what is recorded, also when asked twice", (format) => {
  const game = start(format, Object.fromEntries(THRESHOLDS.map((name) => [name, name])));
  for (const source of THRESHOLDS) {
    const enabled = [0, 0, 3, 3, 2, 2, 1, 1].filter((level) => {
      game.run(`data modify storage loggr:in log set value {source:"${source}",level:${level}}`);
      return game.run("function loggr.levels:api/enabled")?.success;
    });
    assertEquals(enabled, levelsPassing(source).flatMap((level) => [level, level]));
  }
});

testOnEveryFormat("wherever the limit cuts a change, entries follow what is stored", (format) => {
  const game = start(format);
  for (let limit = 1; limit < 90; limit++) {
    set(game, "db", "all");
    set(game, "net", limit % 2 ? "all" : "off");
    recorded(game, "db.a");
    game.commandLimit = limit;
    set(game, "db", "critical");
    log(game, '{message:1,source:"db.b"}');
    game.commandLimit = 65536;
    const stored = game.tick().get("loggr.levels:data", 'settings[{source:"db"}].level');
    const expected = levelsPassing(`${stored}`);
    assertEquals([recorded(game, "db.a"), recorded(game, "db.b")], [expected, expected]);
  }
}, LONG);

testOnEveryFormat("levels hold after someone has wiped the scores", (format) => {
  const game = start(format, { "": "warning", "db": "info" });
  game.run("scoreboard players reset *");
  assertEquals([recorded(game, "db"), recorded(game, "net")], [[3, 2, 1], [2, 1]]);
});

Deno.test(
  "no more than 1024 sources are remembered, and the others still follow the rule",
  LONG,
  () => {
    const game = start(48, { "": "off", "s0": "all" });
    const known = () => game.run("execute if data storage loggr.levels:_ known.debug.refusing[]");
    for (let n = 0; n < 1024; n++) log(game, `{message:1,source:"s${n}"}`);
    assertEquals(known()?.value, 1023);
    log(game, '{message:1,source:"one more"}');
    assertEquals(known()?.value, 1);
    assertEquals([recorded(game, "s0"), recorded(game, "s1")], [[0, 3, 2, 1], []]);
  },
);

Deno.test("the config takes those names too, and any letter case", () => {
  const game = start(48, { a: "WARN", b: "Error", c: "ALL", "": "Off" } as never);
  const levels = ["a", "b", "c", "d"].map((source) => recorded(game, source));
  assertEquals(levels, [[2, 1], [1], [0, 3, 2, 1], []]);
});

testOnEveryFormat("a load that the limit cut short is made good on first use", (format) => {
  for (let limit = 10; limit < 50; limit++) {
    const game = start(format, { "": "off" });
    game.commandLimit = limit;
    game.reload(packs({ "": "off", "db": "warning" })).tick();
    game.commandLimit = 65536;
    if (game.get("loggr.levels:_", "known")) continue;
    game.run('data modify storage loggr:in log set value {source:"db",level:2}');
    assertEquals(game.run("function loggr.levels:api/enabled")?.success, true);
    return assertEquals(recorded(game, "db"), [2, 1]);
  }
  throw new Error("No cut fell inside the load");
});

testOnEveryFormat(
  "among sources that are known to refuse, enabled still judges each input",
  (format) => {
    const game = start(format, { "": "info", "db": "all" });
    for (const source of ["a", "b", "db"]) recorded(game, source);
    const answers = ['"a"', '"b"', '"db"', '"db.new"', "{}", "[]"].map((source) => {
      game.run(`data modify storage loggr:in log set value {source:${source},level:0}`);
      const isEnabled = game.run("function loggr.levels:api/enabled")?.success;
      assertEquals(game.get("loggr:in", "log") !== undefined, isEnabled);
      return isEnabled;
    });
    assertEquals(answers, [false, false, true, true, true, true]);
  },
);
