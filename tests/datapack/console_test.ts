import type { Config } from "../../mod.ts";
import { levelsPassing, THRESHOLDS } from "../../src/entry/level.ts";
import type { NbtCompound } from "../../src/nbt/types.ts";
import { assert, assertEquals, assertIncludes } from "../support/assert.ts";
import { Game } from "../support/game/game.ts";
import { built, files, log, snbt, testOnEveryFormat, world } from "../support/packs.ts";
import { AWKWARD_TEXTS, quoted } from "../support/texts.ts";

function start(format: number, console?: Config["console"]) {
  return world(format, { addons: ["console"], console });
}

/** The records that were written since this was last asked. */
function records(game: Game) {
  return game.log.splice(0).map(({ text }) =>
    snbt(/custom_data=>([^]*)\}' to item/.exec(text)![1]) as {
      loggr: NbtCompound;
      skipped?: number;
    }
  );
}

const written = (game: Game) => records(game).map(({ loggr }) => loggr.message);

testOnEveryFormat(
  "an entry is one record, even before load, and nothing else happens",
  (format) => {
    const game = new Game(format, [built({ addons: ["console"] })]);
    assertEquals(log(game, '{message:{hp:0.1f},source:"db",level:2,error:"e"}', "Alex")?.value, 1);
    assertEquals(records(game), [
      snbt('{loggr:{message:{hp:0.1f},source:"db",level:2,error:"e",time:0,subtick_order:1}}'),
    ]);
    assertEquals([game.readChat("Alex"), game.entities.length], [[], 1]);
  },
);

testOnEveryFormat("logged text stays text in a record", (format) => {
  const game = start(format);
  const texts = [...AWKWARD_TEXTS, "two\nlines", "}}]}]} "];
  for (const text of texts) log(game, `{message:${quoted(text)},source:${quoted(text)}}`);
  assertEquals(
    records(game).map(({ loggr }) => [loggr.message, loggr.source]),
    texts.map((text) => [text, text]),
  );
});

testOnEveryFormat("an entry that cannot be written gives a record that says so", (format) => {
  const game = start(format);
  const deep = snbt(`${"{a:".repeat(500)}1${"}".repeat(500)}`);
  for (const [error, cause] of [[{ "": 1 }, "empty key"], [deep, "too deep"]] as const) {
    game.storages.set("loggr:in", { log: { message: 1, error, source: "db", level: 2 } });
    game.tick().run("function loggr:api/log");
    const [{ loggr: { message: note, ...rest } }, ...more] = records(game);
    assertIncludes(`${note}`, "not written", cause);
    assertEquals([rest, more], [{ source: "db", level: 2, time: game.time, subtick_order: 1 }, []]);
  }
});

testOnEveryFormat("console.level is a further threshold", (format) => {
  for (const level of THRESHOLDS) {
    const game = start(format, { level });
    game.run('function loggr.levels:set {source:"db",level:"off"}');
    for (const n of [0, 3, 2, 1]) log(game, `{message:${n},level:${n}}`);
    log(game, '{message:"db",source:"db",level:1}');
    assertEquals(written(game), levelsPassing(level));
  }
});

testOnEveryFormat(
  "no 20 ticks have more records than the limit, and the rest are counted",
  (format) => {
    for (const level of [3, 2, 1]) {
      const game = start(format, { limit: 3, level: "info" });
      for (let tick = 0; tick < 45; tick++, game.tick()) {
        if (tick === 0 || tick >= 10) log(game, `{message:${tick},level:${level}}`);
        log(game, '{message:"neither written nor counted"}');
      }
      assertEquals(
        records(game).map(({ loggr, skipped }) =>
          `${loggr.message}${skipped ? ` after ${skipped}` : ""}`
        ),
        ["0", "10", "11", "20 after 8", "30 after 9", "31", "40 after 8"],
      );
    }
  },
);

testOnEveryFormat("the limit is 200, and a reload ends the wait but keeps the count", (format) => {
  const game = start(format);
  for (let n = 0; n < 205; n++) log(game, "{message:1}");
  assertEquals(records(game).length, 200);
  game.run("function #minecraft:load");
  game.storages.set("loggr:in", { log: { message: { "": 1 } } });
  game.run("function loggr:api/log");
  assertEquals(records(game).map(({ skipped }) => skipped), [5]);
});

testOnEveryFormat("of several packs' settings, those that let most through count", (format) => {
  const settings: Config["console"][] = [
    { level: "info", limit: 1 },
    { level: "off", limit: 2 },
  ];
  const game = new Game(format, settings.map((console) => built({ addons: ["console"], console })));
  game.tick().run("scoreboard players reset *");
  for (const level of [0, 3, 2, 1, 1, 1]) log(game, `{message:${level},level:${level}}`);
  assertEquals(written(game), [3, 2, 1, 1]);
});

testOnEveryFormat("a rebuild can tighten the settings", (format) => {
  const game = start(format, { level: "all", limit: 9 });
  game.reload([built({ addons: ["console"], console: { level: "warning", limit: 1 } })]).tick();
  for (const level of [3, 2, 2]) log(game, `{message:${level},level:${level}}`);
  assertEquals(written(game), [2]);
});

testOnEveryFormat("an entry whose macro never ends is counted as left out", (format) => {
  const game = start(format);
  const endless = files({ "loggr.console:_/write": "function loggr.console:_/write" });
  game.commandLimit = 500;
  log(game.reload([...game.packs, endless]), "{message:1}");
  assertIncludes(game.log.pop()!.text, "limit");
  log(game.reload(game.packs.slice(0, -1)).tick(), "{message:2}");
  assertEquals(records(game).map(({ loggr, skipped }) => [loggr.message, skipped]), [[2, 1]]);
  assertEquals(game.get("loggr.console:_", "next"), undefined);
});

Deno.test("entries that the command limit cuts short neither pile up nor raise the limit", () => {
  const game = start(101, { limit: 2 });
  for (let limit = 40; limit < 70; limit++, game.time += 21) {
    game.commandLimit = limit;
    for (let n = 0; n < 3; n++, game.time += 21) log(game, "{message:1}");
    game.commandLimit = 65536;
    log(game, "{message:1}");
    assert(game.run("data get storage loggr.console:_ recent.mild")!.value <= 2);
  }
  game.log = [];
  for (let n = 0; n < 5; n++) log(game, `{message:${n}}`);
  assertEquals(written(game), [0, 1]);
});
