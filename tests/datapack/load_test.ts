import { assertEquals } from "../support/assert.ts";
import { Game } from "../support/game/game.ts";
import { built, files, log, logCommands, testOnEveryFormat, world } from "../support/packs.ts";

/** A pack with the tags and the objective of sixslime/load. */
const OTHER_CONVENTION = files({
  "#minecraft:load": ["#load:_/load"],
  "#load:_/load": [
    "#load:_/init",
    ...["pre_load", "load", "post_load"].map((name) => ({ id: `#load:${name}`, required: false })),
  ],
  "#load:_/init": ["load:_/init"],
  "load:_/init": [
    "scoreboard objectives add load-status dummy",
    "scoreboard players reset * load-status",
  ],
});

function stamps(game: Game) {
  return [
    ...["major", "minor", "patch"].map((part) => game.score(`loggr.${part}`, "load.status")),
    game.score("*loggr", "load-status"),
    game.get("loggr:meta", "version"),
  ];
}

testOnEveryFormat("the version is stamped, alone or beside the other convention", (format) => {
  const loggr = built({ version: "3.14.0" });
  for (const packs of [[loggr], [loggr, OTHER_CONVENTION], [OTHER_CONVENTION, loggr]]) {
    const game = new Game(format, packs);
    assertEquals(stamps(game.tick()), [3, 14, 0, 1, "3.14.0"]);
    assertEquals(stamps(game.reload().tick()), [3, 14, 0, 1, "3.14.0"]);
  }
});

testOnEveryFormat("a lower pack can load after loggr by listing #loggr:load", (format) => {
  const user = files({
    "#load:load": ["#loggr:load", "test:load"],
    "test:load": "scoreboard players operation seen load.status = loggr.major load.status",
  });
  const game = new Game(format, [user, built({ version: "4.0.0" })]).tick();
  assertEquals(game.score("seen", "load.status"), 4);
});

testOnEveryFormat("uninstall leaves only the shared load objectives", (format) => {
  const game = world(format, { subscribers: ["test:echo"] }, { "test:echo": logCommands("{}") });
  game.run("scoreboard players set other load.status 1");
  log(game, "{message:1}");
  game.run("data modify storage loggr:in log.level set value 1");
  game.run("function loggr:uninstall");
  assertEquals(game.storages, new Map());
  assertEquals(
    game.objectives,
    new Map([["load.status", new Map([["other", 1]])], ["load-status", new Map()]]),
  );
});
