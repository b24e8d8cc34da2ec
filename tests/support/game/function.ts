// The `function` and `return` commands.
import { isCompound, type NbtCompound } from "../../../src/nbt/types.ts";
import { single, storageSource } from "./data.ts";
import type { Game } from "./game.ts";
import type { GameFunction, Line } from "./mcfunction.ts";
import { readCommand } from "./parse.ts";
import type { CommandReader } from "./reader.ts";
import {
  type Command,
  CommandFailure,
  type Context,
  fail,
  FAILED,
  type Frame,
  type Outcome,
  type Run,
  succeeded,
} from "./types.ts";

const UNCALLED: Outcome = { ...FAILED, uncalled: true };

function* enter(lines: Line[], caller: Context): Run {
  const { game } = caller;
  const frame: Frame = { returned: false };
  game.spend();
  for (const { command, isMacro } of lines) {
    game.counts.lines++;
    if (isMacro) game.counts.macroLines++;
    yield* command({ ...caller, frame });
    if (frame.returned) break;
  }
  return frame.outcome;
}

/** Fills in the macros of all members first, and keeps those before the first that fails. */
function instantiate(functions: GameFunction[], args?: NbtCompound) {
  const ready = [];
  for (const member of functions) {
    const lines = member.instantiate(args);
    if (!lines) break;
    ready.push(lines);
  }
  return ready;
}

export function* callAll(functions: GameFunction[], context: Context, args?: NbtCompound): Run {
  const ready = instantiate(functions, args);
  const outcomes = [];
  for (const lines of ready) outcomes.push(yield enter(lines, context));
  if (ready.length === 0 || ready.length < functions.length) return UNCALLED;
  const returned = outcomes.filter((outcome) => outcome !== undefined);
  if (functions.length === 1 || returned.length === 0) return returned[0];
  return succeeded(returned.reduce((sum, { value }) => sum + value, 0));
}

export function* callUntilReturn(
  functions: GameFunction[],
  context: Context,
  args?: NbtCompound,
): Run {
  const ready = instantiate(functions, args);
  for (const lines of ready) {
    const outcome = yield enter(lines, context);
    if (outcome) return outcome;
  }
  return ready.length === 0 ? UNCALLED : undefined;
}

export function functionCommand(reader: CommandReader): Command {
  const id = reader.id();
  const source = readArguments(reader);
  return function* (context) {
    let args;
    try {
      args = source(context.game);
    } catch (error) {
      if (error instanceof CommandFailure) return UNCALLED;
      throw error;
    }
    const call = context.frame.returned ? callUntilReturn : callAll;
    return yield* call(context.game.functionsNamed(id), context, args);
  };
}

function readArguments(reader: CommandReader): (game: Game) => NbtCompound | undefined {
  if (!reader.literal("with")) {
    const args = reader.done ? undefined : reader.nbtCompound();
    return () => args;
  }
  const source = storageSource(reader);
  return (game) => {
    const value = single(source(game));
    return isCompound(value) ? value : fail();
  };
}

export function returnCommand(reader: CommandReader): Command {
  const command = reader.literal("run") ? readCommand(reader) : undefined;
  const fixed = command || reader.literal("fail") ? FAILED : succeeded(reader.int());
  return function* (context) {
    context.game.spend({ cost: 0 });
    // Marked first, so that a fork stops after one executor and a tag at its first return.
    context.frame.returned = true;
    const outcome = (command && (yield* command(context))) ?? fixed;
    context.frame.outcome = outcome.uncalled ? undefined : outcome;
    return outcome;
  };
}
