// How chat and history show where an entry came from, and who logged it.
import { assert, assertEquals } from "../support/assert.ts";
import type { Game } from "../support/game/game.ts";
import { NETHER } from "../support/game/position.ts";
import { log, testOnEveryFormat, world } from "../support/packs.ts";
import { AWKWARD_TEXTS, quoted } from "../support/texts.ts";

function start(format: number, pattern?: string) {
  const game = world(format, { addons: ["chat", "history"], chat: { format: pattern } });
  game.run('function loggr.chat:listen {level:"all"}', "Alex");
  return game;
}

/** What follows the message, and the commands on offer. Chat and history must agree on both. */
function shown(game: Game, keys: string) {
  game.readChat("Alex");
  log(game, `{message:"|",${keys}}`);
  game.run("function loggr.history:show", "Alex");
  const [live, , row] = game.readChat("Alex").map(({ text, spans }) => [
    text.split("|")[1],
    ...spans.flatMap(({ suggest }) => suggest ?? []),
  ]);
  assertEquals([row, game.log], [live, []]);
  return live;
}

const POS = "pos:[12.7d,64.0d,-3.2d]";

const link = (to: string, where = "at @s") =>
  `/function loggr.shared:_/teleport {to:"${to}",where:"${where}"}`;

testOnEveryFormat("the link takes a player there, and always fits the chat box", (format) => {
  const game = start(format);
  const alex = game.player("Alex");
  const go = (at: string) => {
    game.run(shown(game, `at:{${at}}`)[1].slice(1), "Alex");
    return [alex.pos, alex.dimension];
  };
  assertEquals(go(`${POS},dimension:"${NETHER}"`), [[12.5, 64, -3.5], NETHER]);
  assertEquals(go("pos:[1,2,3]"), [[1.5, 2, 3.5], NETHER]);
  const far = -(2 ** 31);
  const [, longest] = shown(game, `at:{pos:[${far},${far},${far}],dimension:"${"x".repeat(160)}"}`);
  assert(longest.includes("xxx") && longest.length <= 256, longest);
});

testOnEveryFormat("a place is shown briefly, and suggests the way there", (format) => {
  const game = start(format);
  assertEquals(shown(game, `at:{${POS},dimension:"minecraft:overworld"}`), [
    " @ 12 64 -4",
    link("12 64 -4", "in minecraft:overworld"),
  ]);
  assertEquals(shown(game, `error:"e",at:{${POS},dimension:"mypack:moon"}`), [
    " e @ 12 64 -4 in mypack:moon",
    link("12 64 -4", "in mypack:moon"),
  ]);
  assertEquals(shown(game, `at:{${POS}}`), [" @ 12 64 -4", link("12 64 -4")]);
  assertEquals(shown(start(format, "%p%m"), "at:{pos:[1,2,3]}"), [" @ 1 2 3", link("1 2 3")]);
});

testOnEveryFormat(
  "an `at` of another shape shows nothing, and no text gets into a link",
  (format) => {
    const game = start(format);
    for (const at of ['"home"', "{}", "{pos:[1,2]}", '{pos:["1","2","3"]}', "[1,2,3]"]) {
      assertEquals(shown(game, `at:${at}`), [""]);
    }
    const notIds = AWKWARD_TEXTS.filter((text) => !/^[a-z_.]+$/.test(text))
      .concat("a:b run op Steve", "a:b x", "a:b\n", "x".repeat(161)).map(quoted);
    for (const dimension of [...notIds, "{a:1}", "[]"]) {
      assertEquals(shown(game, `at:{${POS},dimension:${dimension}}`), [
        " @ 12 64 -4",
        link("12 64 -4"),
      ]);
    }
  },
);

testOnEveryFormat("the hover of a live line names the executor, not the reader", (format) => {
  const game = start(format);
  const hover = (player?: string) => {
    log(game, "{message:1}", player);
    return game.readChat("Alex").at(-1)!.spans[0].hover!;
  };
  assert(hover("Steve").endsWith("} Steve"));
  assert(hover().trimEnd().endsWith("}"));
});
