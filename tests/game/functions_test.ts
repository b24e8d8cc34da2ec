// The interpreter's functions, tags, scores and limits, held to the documented behaviour of the game.
import { assertEquals, assertFails } from "../support/assert.ts";
import { Game } from "../support/game/game.ts";
import { files, METADATA } from "../support/packs.ts";

const mark = (value: string) => `data modify storage t:s marks append value "${value}"`;
const marks = (game: Game) => (game.get("t:s", "marks") as string[] ?? []).join(" ");

function gameOf(content: Record<string, unknown>, format = 48) {
  const game = new Game(format, [files(content)]);
  game.run("scoreboard objectives add o dummy");
  return game;
}

/** What `execute store` keeps of a command, as [success, result]. 9 means that it kept nothing. */
function stored(game: Game, command: string) {
  game.objectives.set("o", new Map([["s", 9], ["r", 9]]));
  game.run(`execute store success score s o store result score r o run ${command}`);
  return [game.score("s", "o"), game.score("r", "o")];
}

Deno.test("interpreter: what a function returns", () => {
  const game = gameOf({
    "t:five": ["return 5", mark("unreached")],
    "t:fail": "return fail",
    "t:none": "",
    "t:pass_on": "return run function t:five",
    "t:pass_none": "return run function t:none",
    "t:pass_missing": ["return run function t:missing", mark("unreached")],
    "t:nobody": "return run execute as @a run return 3",
    "#t:sum": ["t:five", "t:none", "t:pass_on"],
    "#t:silent": ["t:none", "t:pass_missing"],
    "#t:empty": [],
    "t:first": "return run function #t:sum",
  });
  const results = {
    "t:five": [1, 5],
    "t:fail": [0, 0],
    "t:none": [9, 9],
    "t:missing": [0, 0],
    "t:pass_on": [1, 5],
    "t:pass_none": [0, 0],
    "t:pass_missing": [9, 9],
    "t:nobody": [0, 0],
    "#t:sum": [1, 10],
    "#t:silent": [9, 9],
    "#t:empty": [0, 0],
    "t:first": [1, 5],
  };
  for (const [id, result] of Object.entries(results)) {
    assertEquals(stored(game, `function ${id}`), result, id);
  }
  assertEquals(marks(game), "");
});

Deno.test("interpreter: `if function` passes on a non-zero return, and an empty tag never", () => {
  const game = gameOf({ "t:1": "return 1", "t:0": "return 0", "t:none": "", "#t:empty": [] });
  for (const id of ["t:1", "t:0", "t:none", "#t:empty"]) {
    for (const word of ["if", "unless"]) {
      game.run(`execute ${word} function ${id} run ${mark(`${word}(${id})`)}`);
    }
  }
  assertEquals(marks(game), "if(t:1) unless(t:0) unless(t:none)");
});

Deno.test("interpreter: tags merge upwards, run a function once, and die of a missing member", () => {
  const functions = { "t:a": mark("a"), "t:b": mark("b"), "t:c": mark("c") };
  const run = (upper: unknown) => {
    const lower = files({ ...functions, "#t:x": ["t:b", "#t:y"], "#t:y": ["t:a", "t:b"] });
    const game = new Game(48, [lower, files({ "#t:x": upper })]);
    game.run("function #t:x");
    return marks(game);
  };
  assertEquals(run(["t:c", "t:a", { id: "t:missing", required: false }]), "b a c");
  assertEquals(run({ replace: true, values: ["t:c"] }), "c");
  assertEquals(run(["t:missing"]), "");
});

Deno.test("interpreter: load runs on the first tick after a reload, before tick and the clock", () => {
  const game = gameOf({
    "t:load": [mark("load"), "execute store result score at o run time query gametime"],
    "t:tick": mark("tick"),
    "#minecraft:load": ["t:load"],
    "#minecraft:tick": ["t:tick"],
  });
  game.tick().tick().reload().tick();
  assertEquals([marks(game), game.score("at", "o")], ["load tick tick load tick", 2]);
});

Deno.test("interpreter: an overlay replaces files only within its formats", () => {
  const entries = [{ directory: "new", formats: [71, 94], min_format: 71, max_format: 94 }];
  const content = {
    "pack.mcmeta": { ...METADATA, overlays: { entries } },
    "t:f": "return 1",
    "new/data/t/function/f.mcfunction": "return 2",
  };
  const results = [61, 71, 94, 101].map((format) => gameOf(content, format).run("function t:f"));
  assertEquals(results.map((outcome) => outcome?.value), [1, 2, 2, 1]);
});

Deno.test("interpreter: how macro arguments are spliced", () => {
  const game = gameOf({ "t:m": [mark("ran"), "$data modify storage t:s v set value '$(v)'"] });
  const spliced = {
    '"$(v) x"': "$(v) x",
    "3b": "3",
    "1.0d": "1",
    "0.5d": ".5",
    "0.1f": ".100000001490116",
    '{b:1b,a:["x"]}': '{a:["x"],b:1b}',
  };
  for (const [value, text] of Object.entries(spliced)) {
    game.run(`function t:m {v:${value},extra:1}`);
    assertEquals(game.get("t:s", "v"), text);
  }
  game.run("data remove storage t:s marks");
  for (const call of ["t:m", "t:m {w:1}", `t:m {v:"it's"}`, "t:m with storage t:s v"]) {
    assertEquals(stored(game, `function ${call}`), [0, 0]);
  }
  assertEquals(marks(game), "");
});

Deno.test("interpreter: a tag stops at the first member whose macro cannot be filled in", () => {
  const game = gameOf({
    "t:a": mark("a"),
    "t:m": "$return $(n)",
    "t:b": mark("b"),
    "#t:x": ["t:a", "t:m", "t:b"],
  });
  game.run("function #t:x");
  assertEquals(marks(game), "a");
});

Deno.test("interpreter: function files join, trim and refuse as in the game", () => {
  const game = gameOf({ "t:f": `  # swallows \\\r\n${mark("no")}\r  return \\\n   7  ` });
  assertEquals([game.run("function t:f")?.value, marks(game)], [7, ""]);
  for (const text of ["\ufeff# comment", "/return 1", "$return 1", "return 1 \\", "return  1"]) {
    assertFails(() => gameOf({ "t:f": text }), Error);
  }
});

Deno.test("interpreter: scores", () => {
  const game = gameOf({});
  const value = (command: string) => {
    const outcome = game.run(`scoreboard ${command}`)!;
    return outcome.success ? outcome.value : "fails";
  };
  assertEquals(value("objectives add o dummy"), "fails");
  assertEquals(value("players get a o"), "fails");
  assertEquals(game.run("execute if score a o matches 0")?.success, false);
  assertEquals(value("players add a nowhere 1"), "fails");
  assertEquals(value("players remove a o 7"), -7);
  assertEquals(value("players operation a o /= b o"), "fails");
  assertEquals(value("players add b o 2"), 2);
  assertEquals(value("players operation a o /= b o"), -4);
  assertEquals(value("players operation c o += d o"), 0);
  assertEquals(value("players get d o"), 0);
  assertEquals(value("players add b o 2147483646"), -2147483648);
});

Deno.test("interpreter: the limit counts entries, commands and subcommands, and drops callers", () => {
  const game = gameOf({
    "t:outer": [mark("1"), "execute unless data storage t:s x run function t:inner", mark("4")],
    "t:inner": [mark("2"), mark("3"), "return 1"],
    "t:forever": ["scoreboard players add n o 1", "function t:forever"],
  });
  assertEquals(game.measure(() => game.run("function t:outer")), {
    lines: 6,
    macroLines: 0,
    cost: 7,
    failures: 0,
  });
  const failsFirst = "execute if entity @a if entity @a run time query gametime";
  assertEquals(game.measure(() => game.run(failsFirst)).cost, 2);
  game.run("function t:forever");
  assertEquals([game.wasCut, game.score("n", "o")], [true, 32768]);
  game.commandLimit = 5;
  game.run("function t:outer");
  assertEquals(marks(game), "1 2 3 4 1 2");
});

Deno.test("interpreter: no line starts once the budget is spent, but subcommands run on", () => {
  const game = gameOf({ "t:f": [mark("1"), `execute as @s as @s as @s run ${mark("2")}`] });
  const costs = [2, 3, 5, 6].map((limit) => {
    game.commandLimit = limit;
    return [game.measure(() => game.run("function t:f", "Alex")).cost, game.wasCut];
  });
  assertEquals(costs, [[2, true], [5, true], [5, true], [6, false]]);
  // The game says so even if nothing was left to do.
  assertEquals(game.log.map(({ level }) => level), Array(4).fill("INFO"));
});

Deno.test("interpreter: ordinary commands and final conditions count as failures", () => {
  const game = gameOf({
    "t:f": [
      "data remove storage t:s x",
      "execute if data storage t:s x",
      "execute if data storage t:s x run return 1",
      "function t:missing",
      "return fail",
    ],
  });
  assertEquals(game.measure(() => game.run("function t:f")).failures, 2);
});

Deno.test("interpreter: a scheduled function runs once, unless it is cleared or put off", () => {
  const game = gameOf({ "t:a": mark("a"), "t:b": mark("b"), "t:c": mark("c") });
  for (const name of ["a", "b", "c"]) game.run(`schedule function t:${name} 1t`);
  assertEquals(stored(game, "schedule function t:a 2t"), [1, 2]);
  assertEquals(stored(game, "schedule clear t:b"), [1, 1]);
  for (const command of ["clear t:b", "function t:b 0t", "function t:missing 1t"]) {
    assertEquals(stored(game, `schedule ${command}`), [0, 0]);
  }
  assertEquals([1, 2, 3].map(() => marks(game.tick())), ["c", "c a", "c a"]);
});
