// The scores #debug and #info in loggr.enabled.
import type { Config } from "../../mod.ts";
import { levelsPassing, type Threshold, THRESHOLDS } from "../../src/entry/level.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { Game } from "../support/game/game.ts";
import { guards } from "../support/guards.ts";
import { built, log, testOnEveryFormat, world } from "../support/packs.ts";
import { LONG } from "../support/permissions.ts";
import { Random } from "../support/random.ts";

const set = (source: string, level: string) =>
  `function loggr.levels:set {source:"${source}",level:"${level}"}`;

const start = (format: number, levels: Config["levels"], content = {}) =>
  world(format, { addons: ["levels"], levels }, content);

testOnEveryFormat("without levels the guards are 1, also once it is taken out", (format) => {
  assertEquals(guards(world(format, {})), [1, 1]);
  const game = start(format, { "": "off" });
  assertEquals([guards(game), guards(game.reload([built()]).tick())], [[0, 0], [1, 1]]);
});

testOnEveryFormat(
  "a pack with the bare core leaves the guards to the one with levels",
  (format) => {
    const packs = [built(), built({ addons: ["levels"], levels: { "": "info" } })];
    for (const order of [packs, packs.toReversed()]) {
      assertEquals(guards(new Game(format, order).tick()), [0, 1]);
    }
  },
);

testOnEveryFormat("a guard is 1 exactly while some source would record its level", (format) => {
  const random = new Random(format);
  const sources = ["", "a", "a.b", "c"];
  const config = () =>
    Object.fromEntries(random.some(3, () => [random.pick(sources), random.pick(THRESHOLDS)]));
  for (let round = 0; round < 8; round++) {
    const configs = [config(), config()];
    const game = new Game(format, configs.map((levels) => built({ addons: ["levels"], levels })));
    const settings: Record<string, Threshold> = {};
    for (let step = 0; step < 12; step++) {
      const inForce = Object.values<Threshold>(Object.assign({ "": "all" }, ...configs, settings));
      const passing = inForce.flatMap(levelsPassing);
      assertEquals(guards(game.tick()), [+passing.includes(0), +passing.includes(3)]);
      const [source, level] = [
        random.pick(sources),
        random.pick([...THRESHOLDS, "inherit"] as const),
      ];
      game.run(set(source, level));
      if (level === "inherit") delete settings[source];
      else settings[source] = level;
    }
  }
});

testOnEveryFormat("subscribers of on_level_changed find the guards up to date", (format) => {
  const game = start(format, { "": "info" }, {
    "#loggr.levels:hook/on_level_changed": ["test:change"],
    "test:change": "execute if score #debug loggr.enabled matches 1 run say on",
  });
  for (const level of ["debug", "off"]) game.run(set("db", level));
  assertEquals(game.log.length, 1);
});

testOnEveryFormat("wherever the limit cuts a change, no guard hides what is recorded", (format) => {
  const game = start(format, { "": "off" });
  let limit = 0;
  for (let wasCut = true; wasCut;) {
    game.run(set("db", "off"));
    game.commandLimit = ++limit;
    game.run(set("db", "debug"));
    wasCut = game.wasCut;
    game.commandLimit = 65536;
    const isOn = game.get("loggr.levels:data", 'settings[{level:"debug"}]') !== undefined;
    if (isOn) assertEquals(guards(game), [1, 1]);
    log(game.tick(), "{message:1}");
    assertEquals(guards(game), [+isOn, +isOn]);
  }
  assert(limit > 50);
}, LONG);

testOnEveryFormat("a guarded block costs one command when off, or without loggr", (format) => {
  const line = "execute if score #debug loggr.enabled matches 1 run say logged";
  for (const game of [start(format, { "": "info" }), new Game(format, []).tick()]) {
    assertEquals([game.measure(() => game.run(line)).cost, game.log], [1, []]);
  }
});
