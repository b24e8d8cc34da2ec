import { assertEquals } from "../support/assert.ts";
import { ENTRY, keep, kept, log, testOnEveryFormat, world } from "../support/packs.ts";
import { Random } from "../support/random.ts";

/** A call, and the calls that a subscriber makes on seeing its entry. */
interface Call {
  id: number;
  source?: string;
  level?: number;
  nested: Call[];
}

const SUBSCRIBER = {
  "test:on_log": [
    keep("before"),
    `data modify storage test:calls pending append from ${ENTRY}.nested`,
    `execute if data ${ENTRY}.nested run function test:next`,
    keep("after"),
  ],
  "test:next": [
    "execute unless data storage test:calls pending[-1][0] run return run data remove storage test:calls pending[-1]",
    "data modify storage loggr:in log merge from storage test:calls pending[-1][0]",
    "data remove storage test:calls pending[-1][0]",
    "function loggr:api/log",
    "function test:next",
  ],
};

function randomCall(random: Random, depth = 0): Call {
  const width = depth < 10 && random.chance(85) ? (random.chance(15) ? 2 : 1) : 0;
  return {
    id: random.below(1e6),
    source: random.pick([undefined, "a", "b.c"]),
    level: random.chance(4) ? 7 : random.pick([undefined, 0, 1, 2, 3]),
    nested: Array.from({ length: width }, () => randomCall(random, depth + 1)),
  };
}

function input({ id, source, level, nested }: Call): object {
  return { message: id, source, level, nested: nested.map(input) };
}

/** The contract, as a few lines of TypeScript. */
class Model {
  before: unknown[] = [];
  after: unknown[] = [];
  dropped = 0;
  order = 0;

  log({ id, source = "DEBUG", level = 0, nested }: Call, time: number, depth = 1) {
    if (depth > 8) return void this.dropped++;
    const malformed = level > 3;
    const entry = [...malformed ? ["report", "loggr", 1] : [id, source, level], time, ++this.order];
    this.before.push(entry);
    if (!malformed) { for (const call of nested) this.log(call, time, depth + 1); }
    this.after.push(entry);
  }
}

testOnEveryFormat("random calls, nesting, ticks and reloads follow the model", (format) => {
  const random = new Random(format);
  const game = world(format, { subscribers: ["test:on_log"] }, SUBSCRIBER);
  const model = new Model();
  for (let step = 0; step < 80; step++) {
    if (random.chance(10)) game.reload();
    if (random.chance(30)) {
      game.tick();
      model.order = 0;
    }
    const call = randomCall(random);
    log(game, JSON.stringify(input(call)));
    model.log(call, game.time);
  }
  for (const list of ["before", "after"] as const) {
    const entries = kept(game, list).map(({ message, source, level, time, subtick_order }) => {
      return [typeof message === "number" ? message : "report", source, level, time, subtick_order];
    });
    assertEquals(entries, model[list]);
  }
  assertEquals(game.get("loggr:status", "dropped"), model.dropped);
});
