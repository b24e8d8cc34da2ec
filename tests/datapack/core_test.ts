import { assert, assertEquals, assertIncludes } from "../support/assert.ts";
import { Game } from "../support/game/game.ts";
import {
  built,
  ENTRY,
  files,
  keep,
  kept,
  log,
  logCommands,
  messages,
  snbt,
  testOnEveryFormat,
  world,
} from "../support/packs.ts";

const CONFIG = { subscribers: ["test:first", "test:missing", "test:keep"] };

/** A world in which `first` runs for each entry, and then the entry is kept. */
function listening(format: number, first: string[] = [], more = {}) {
  return world(format, CONFIG, { "test:first": first, "test:keep": keep(), ...more });
}

testOnEveryFormat("an entry reaches a subscriber, with defaults", (format) => {
  const game = listening(format);
  assertEquals(log(game, '{message:"a",source:"mypack",level:2}')?.value, 1);
  log(game, "{message:{}}");
  log(game.tick(), "{message:[1.5f]}");
  assertEquals(kept(game), [
    { message: "a", source: "mypack", level: 2, time: 1, subtick_order: 1 },
    { message: {}, source: "DEBUG", level: 0, time: 1, subtick_order: 2 },
    { message: snbt("[1.5f]"), source: "DEBUG", level: 0, time: 2, subtick_order: 1 },
  ]);
  assertEquals(game.get("loggr:hook", "on_log"), []);
});

testOnEveryFormat("other keys travel, but time and order are loggr's own", (format) => {
  const game = listening(format);
  log(game, '{message:1,error:"e",time:{tick:5},subtick_order:"x"}');
  assertEquals(kept(game), [
    { message: 1, error: "e", source: "DEBUG", level: 0, time: 1, subtick_order: 1 },
  ]);
});

testOnEveryFormat("subscribers run as the caller, after the input is cleared", (format) => {
  const game = listening(format, [
    'execute unless data storage loggr:in log run tellraw @s "cleared"',
    "return fail",
  ]);
  log(game, "{message:1}", "Alex");
  assertEquals(game.readChat("Alex").map(({ text }) => text), ["cleared"]);
  assertEquals(messages(game), [1], "a subscriber's return ends only that subscriber");
});

testOnEveryFormat("numbers of any type become a level or a source", (format) => {
  const game = listening(format);
  for (const level of ["2b", "3s", "1L", "2.0f", "2.0d", "false"]) {
    log(game, `{message:1,level:${level}}`);
  }
  assertEquals(kept(game).map(({ level }) => level), [2, 3, 1, 2, 2, 0]);
  for (const source of ["7", "1.5d", '""']) log(game, `{message:1,source:${source}}`);
  assertEquals(kept(game).slice(6).map(({ source }) => source), ["7", "1.5d", ""]);
});

testOnEveryFormat("malformed input becomes one critical entry from loggr", (format) => {
  const levels = ["7", "-1", "4b", '"warning"', '"ab"', '""', "2.5d", "-0.5f", "[1]", "{}"];
  const cases = [
    ...["{}", '{source:"a",level:2}', '"text"', "[1]"].map((input) => [input, "message"]),
    ["{level:2b,source:7}", "message"],
    ["{message:1,level:2b,source:[]}", "source"],
    ...[...levels, "4294967298L"].map((level) => [`{message:1,level:${level}}`, "level"]),
    ...["{a:1}", "{}", "[]", '["a"]', "[I;]"].map((s) => [`{message:1,source:${s}}`, "source"]),
  ];
  for (const [input, field] of cases) {
    const game = listening(format);
    assertEquals(log(game, input)?.success, false);
    const error = `${game.get("test:kept", "entries[0].message.error")}`;
    assertIncludes(error, field);
    const message = { error, input: snbt(input) };
    assertEquals(kept(game), [{ message, source: "loggr", level: 1, time: 1, subtick_order: 1 }]);
    assertEquals(game.storage("loggr:in"), {});
  }
});

testOnEveryFormat("a call without input inherits nothing from the one before", (format) => {
  const game = listening(format);
  log(game, "{message:1,level:2}");
  game.run("function loggr:api/log");
  assertEquals(messages(game), [1, { error: "log.message is missing", input: {} }]);
});

testOnEveryFormat("a subscriber may log, and then sees its own entry again", (format) => {
  const game = listening(format, [
    `execute unless data ${ENTRY}{message:"outer"} run return 0`,
    'data modify storage loggr:in log.message set value "inner"',
    "function loggr:api/log",
  ]);
  log(game, '{message:"outer",source:"a",level:3,error:1}');
  assertEquals(kept(game), [
    { message: "inner", source: "DEBUG", level: 0, time: 1, subtick_order: 2 },
    { message: "outer", source: "a", level: 3, error: 1, time: 1, subtick_order: 1 },
  ]);
});

testOnEveryFormat("the ninth nested call is refused and counted", (format) => {
  for (const input of ['{message:"again"}', "{message:1,level:2b,source:7}", "{level:9}"]) {
    const game = listening(format, logCommands(input));
    log(game, "{message:1}");
    log(game, "{message:2}");
    assertEquals(kept(game).length, 16);
    assertEquals(messages(game).at(-1), 2);
    assertEquals(game.storage("loggr:status"), { dropped: 2, last_dropped: snbt(input) });
    assertEquals([game.storage("loggr:in"), game.get("loggr:hook", "on_log")], [{}, []]);
  }
});

testOnEveryFormat("a refused input that is too deep to save is not kept", (format) => {
  const deep = `{message:${"[".repeat(260)}${"]".repeat(260)}}`;
  const game = world(format, CONFIG, { "test:first": logCommands(deep) });
  log(game, "{message:1}");
  assertEquals(game.storage("loggr:status"), { dropped: 1, last_dropped: {} });
});

testOnEveryFormat("logging works before load, and order goes on across a reload", (format) => {
  const game = new Game(format, [
    built(CONFIG),
    files({
      "test:keep": keep(),
      "test:log": logCommands("{message:2}"),
      "#load:load": ["test:log"],
    }),
  ]);
  log(game, "{message:1}");
  game.tick();
  log(game, "{message:3}");
  game.reload().tick();
  assertEquals(kept(game).map(({ time, subtick_order }) => [time, subtick_order]), [
    [0, 1],
    [0, 2],
    [1, 1],
    [1, 2],
  ]);
});

testOnEveryFormat("logging works on the tick after a cut, wherever it fell", (format) => {
  const game = listening(format, [`execute unless data ${ENTRY}{level:2} run function test:log`], {
    "test:log": logCommands("{message:1,level:1}"),
  });
  for (let limit = 1; limit < 250; limit++) {
    game.commandLimit = limit;
    game.run("function test:log");
    assert(game.wasCut);
    game.commandLimit = 65536;
    game.tick().storages.delete("test:kept");
    log(game, "{message:2,level:2}");
    const entry = { message: 2, source: "DEBUG", level: 2, time: game.time, subtick_order: 1 };
    assertEquals([kept(game), game.get("loggr:hook", "on_log")], [[entry], []]);
    game.tick();
  }
});

testOnEveryFormat("a reload forgets a cut call while the clock stands still", (format) => {
  const game = listening(format, Array(4).fill(logCommands("{message:1}")).flat());
  game.commandLimit = 300;
  log(game, "{message:1}");
  game.run('data modify storage loggr:in log.error set value "left behind"');
  assertEquals(game.run("data get storage loggr:hook on_log")!.value >= 8, true);
  game.run("function #minecraft:load");
  assertEquals([game.storage("loggr:in"), game.storage("loggr:hook")], [{}, {}]);
});

testOnEveryFormat("a call takes at most 15 lines and no macro, and an idle tick none", (format) => {
  const game = new Game(format, [built()]).tick();
  for (
    const input of [
      "{message:1}",
      '{message:1,source:"DEBUG"}',
      '{message:{},source:"a",level:1}',
      "{message:1,source:5}",
    ]
  ) {
    const { lines, macroLines } = game.measure(() => log(game, input));
    assert(lines <= 15 && macroLines === 0, `${lines} lines`);
    game.tick();
  }
  assertEquals(game.measure(() => game.tick()).lines, 0);
});

testOnEveryFormat("logging goes on after someone has wiped the scores", (format) => {
  for (const wipe of ["players reset *", "objectives remove loggr"]) {
    const game = listening(format);
    log(game, "{message:1}");
    game.run(`scoreboard ${wipe}`);
    assertEquals(log(game, "{message:2,level:2b}")?.value, 1);
    assertEquals([messages(game), game.get("loggr:hook", "on_log")], [[1, 2], []]);
  }
});
