// `execute store`.
import { type Nbt, NbtNumber } from "../../../src/nbt/types.ts";
import { toInt } from "./data.ts";
import { set } from "./nbt.ts";
import type { CommandReader } from "./reader.ts";
import { scoreTargets } from "./scoreboard.ts";
import { targetStorage } from "./source.ts";
import { attempt, both, type Context, type Outcome } from "./types.ts";

/** Java's casts. Adding 0 turns -0 into 0, as the game's tags do. */
const CASTS: Record<string, (value: number) => Nbt> = {
  int: toInt,
  byte: (value) => new NbtNumber("byte", toInt(value) << 24 >> 24),
  short: (value) => new NbtNumber("short", toInt(value) << 16 >> 16),
  long: (value) => new NbtNumber("long", toLong(value)),
  float: (value) => new NbtNumber("float", Math.fround(value) + 0),
  double: (value) => new NbtNumber("double", value + 0),
};

function toLong(value: number) {
  return value >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(Math.max(value, -(2 ** 63))));
}

export function store(reader: CommandReader): (context: Context) => Context {
  const isResult = reader.oneOf("result", "success") === "result";
  reader.refuse("bossbar");
  const target = reader.literal("score") ? scoreStore(reader) : storageStore(reader);
  return (context) => {
    const write = target(context);
    const listener = ({ success, value }: Outcome) => write(isResult ? value : +success);
    return { ...context, onOutcome: both(context.onOutcome, listener) };
  };
}

function scoreStore(reader: CommandReader) {
  const targets = scoreTargets(reader);
  return (context: Context) => {
    const { names, scores } = targets(context);
    return (value: number) => names.forEach((name) => scores.set(name, value));
  };
}

function storageStore(reader: CommandReader) {
  const [id, path] = [targetStorage(reader), reader.path()];
  const [cast, scale] = [CASTS[reader.oneOf(...Object.keys(CASTS))], reader.double()];
  return ({ game }: Context) => (value: number) => {
    // Unlike `data`, this keeps the parents that it made even where nothing was set.
    attempt(() =>
      game.change(id, (root) => set(root, path, cast(value * scale), game.format) || 1)
    );
  };
}
