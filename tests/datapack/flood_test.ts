// Hundreds of entries in one tick, as from `execute as @e`.
import readme from "../../README.md" with { type: "text" };
import { ADDONS } from "../../src/builder/addons.ts";
import { assert, assertEquals, assertIncludes } from "../support/assert.ts";
import { callsThatFit, LISTENERS } from "../support/costs.ts";
import type { Game } from "../support/game/game.ts";
import { history } from "../support/history.ts";
import { log, testOnEveryFormat, world } from "../support/packs.ts";
import { LONG } from "../support/permissions.ts";

function start(format: number, listeners: Record<string, string> = {}) {
  const game = world(format, { addons: ADDONS, chat: { format: "%p" } });
  for (const [player, level] of Object.entries(listeners)) {
    game.run(`function loggr.chat:listen {level:"${level}"}`, player);
    game.readChat(player);
  }
  return game;
}

function flood(game: Game, count: number, level: number, source = "db") {
  for (let n = 0; n < count; n++) log(game, `{message:${n},source:"${source}",level:${level}}`);
}

/** The lines that `player` has got, with each run of equal ones as its length and its text. */
function runs(game: Game, player: string) {
  const text = game.readChat(player).map(({ text }) => `${text.replace(/ in this tick.*/, "")}\n`);
  return [...text.join("").matchAll(/(.+\n)\1*/g)]
    .map(([all, line]) => `${all.length / line.length} ${line.trim()}`);
}

testOnEveryFormat("the console has three allowances: mild, warning and critical", (format) => {
  const game = start(format);
  for (const [count, level] of [[150, 0], [100, 3], [250, 2], [250, 1], [1, 0]]) {
    flood(game, count, level);
  }
  const written = (level: number) => game.log.filter(({ text }) => text.includes(`level:${level}`));
  assertEquals([0, 3, 1, 2].map((level) => written(level).length), [150, 50, 200, 200]);
  for (const level of [2, 1]) assertIncludes(written(level)[0].text, "skipped:50");
}, LONG);

testOnEveryFormat("in the console, a flood of one allowance costs the others nothing", (format) => {
  for (const noisy of [3, 2, 1]) {
    const game = world(format, { addons: ["console"], console: { limit: 20 } });
    const others = [3, 2, 1].filter((level) => level !== noisy);
    for (let tick = 0; tick < 20; tick++, game.tick()) {
      flood(game, 3, noisy, "noisy");
      for (const level of others) flood(game, 1, level, "quiet");
    }
    const written = (source: string) => game.log.filter(({ text }) => text.includes(source)).length;
    assertEquals([written("noisy"), written("quiet")], [20, 40]);
  }
});

testOnEveryFormat("chat shows 100 lines of each kind in a tick, and says so once", (format) => {
  const game = start(format, { Alex: "all" });
  for (const level of [0, 3, 2, 2, 1, 1]) flood(game, 70, level);
  assertIncludes(game.player("Alex").chat[100].text, "not shown", "command limit");
  assertEquals(runs(game, "Alex"), [
    "70 DEBUG",
    "30 INFO",
    "1 More than 100 debug and info entries",
    "100 WARNING",
    "1 More than 100 warnings",
    "100 CRITICAL",
    "1 More than 100 critical entries",
  ]);
  assertEquals(history(game).length, 420);
  game.tick();
  for (const level of [0, 1, 2]) flood(game, level === 0 ? 100 : 1, level);
  assertEquals(runs(game, "Alex"), ["100 DEBUG", "1 CRITICAL", "1 WARNING"]);
});

testOnEveryFormat("only the lines that a player is shown count against them", (format) => {
  const game = start(format, { Alex: "all", Bob: "info", Cleo: "all" });
  game.run('function loggr.chat:only {source:"ui"}', "Cleo");
  game.readChat("Cleo");
  flood(game, 120, 0);
  flood(game, 2, 3, "ui");
  assertEquals(["Alex", "Bob", "Cleo"].map((player) => runs(game, player)), [
    ["100 DEBUG", "1 More than 100 debug and info entries"],
    ["2 INFO"],
    ["2 INFO"],
  ]);
});

testOnEveryFormat("while the clock stands still, chat goes on after listen", (format) => {
  const game = start(format, { Alex: "all" });
  flood(game, 105, 0);
  game.run('function loggr.chat:listen {level:"all"}', "Alex");
  game.readChat("Alex");
  flood(game, 1, 0);
  assertEquals(runs(game, "Alex"), ["1 DEBUG"]);
});

testOnEveryFormat("a player who joins in the middle of a tick sees its later entries", (format) => {
  const game = start(format, { Alex: "all" });
  flood(game, 1, 0);
  game.run("tag @s add convention.debug", "Bob");
  flood(game, 1, 0);
  assertEquals(runs(game, "Bob"), ["1 DEBUG"]);
});

Deno.test("a listener costs a flood at most a fifth of the calls that fit", LONG, () => {
  const [alone, ...others] = Object.values(LISTENERS).map((commands) =>
    callsThatFit(101, commands)
  );
  for (const calls of others) assert(calls >= 600 && calls >= 0.8 * alone, `${calls} of ${alone}`);
  assertIncludes(readme, ...[alone, others[0]].map((calls) => ` ${calls - calls % 10}`));
});
