// Calling functions and leaving them: `function`, `execute if function` and `return`.
import { isCompound, type NbtCompound } from "../../../src/nbt/types.ts";
import type { GameFunction, Line } from "./mcfunction.ts";
import { readCommand } from "./parse.ts";
import { fallThrough, final, leave } from "./queue.ts";
import type { CommandReader } from "./reader.ts";
import { dataSource } from "./source.ts";
import {
  attempt,
  both,
  type Command,
  type Context,
  fail,
  FAILED,
  type Frame,
  type Listener,
  single,
  some,
  succeeded,
} from "./types.ts";

/** Queues a call. With `endsCaller`, a return from it leaves the caller too. */
function call(
  lines: Line[],
  context: Context,
  caller: Frame,
  onReturn?: Listener,
  endsCaller = false,
) {
  const { game } = caller;
  const depth = caller.depth + 1;
  const frame = { game, depth, exitDepth: endsCaller ? caller.exitDepth : depth, onReturn };
  const contexts = [{ ...context, onOutcome: undefined }];
  let next = 0;
  function runLine() {
    const { command, isMacro } = lines[next++];
    if (next < lines.length) game.queue.resume(frame, runLine);
    game.counts.lines++;
    if (isMacro) game.counts.macroLines++;
    command(contexts, frame, {});
  }
  game.queue.add(caller, () => {
    game.spend();
    if (lines.length > 0) game.queue.add(frame, runLine);
  });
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

/** Calls a member of `#load` or `#tick`, which is skipped if it is a macro. */
export function callQuietly(member: GameFunction): Command {
  return ([context], frame) =>
    instantiate([member]).forEach((lines) => call(lines, context, frame));
}

export function functionCommand(reader: CommandReader): Command {
  const id = reader.functionId();
  const args = readArguments(reader);
  return final((contexts, frame, { returning }) => {
    for (const context of contexts) {
      const wasCalled = attempt(() => {
        const functions = some(frame.game.functionsNamed(id));
        const ready = instantiate(functions, args(context));
        (returning ? callUntilReturn : callAll)(ready, functions.length, context, frame);
        return ready.length === functions.length;
      });
      if (!wasCalled) context.onOutcome?.(FAILED);
    }
  });
}

function callAll(ready: Line[][], wanted: number, context: Context, frame: Frame) {
  const { onOutcome } = context;
  const isSum = wanted > 1 && onOutcome;
  let sum: number | undefined;
  const onReturn: Listener | undefined = isSum
    ? ({ value }) => sum = (sum ?? 0) + value | 0
    : onOutcome;
  for (const lines of ready) call(lines, context, frame, onReturn);
  if (!isSum || ready.length < wanted) return;
  frame.game.queue.add(frame, () => sum !== undefined && onOutcome(succeeded(sum)));
}

function callUntilReturn(ready: Line[][], wanted: number, context: Context, frame: Frame) {
  const onReturn = both(context.onOutcome, frame.onReturn);
  for (const lines of ready) call(lines, context, frame, onReturn, true);
  if (ready.length === wanted) fallThrough(frame);
}

function readArguments(reader: CommandReader): (context: Context) => NbtCompound | undefined {
  if (!reader.literal("with")) {
    const args = reader.done ? undefined : reader.nbtCompound();
    return () => args;
  }
  const source = dataSource(reader);
  return (context) => {
    const value = single(source(context));
    return isCompound(value) ? value : fail();
  };
}

/** `execute if function` if `wanted`, and `unless` if not. A missing function ends the line. */
export function ifFunction(id: string, wanted: boolean, rest: Command): Command {
  return (contexts, frame, mode) => {
    const { game } = frame;
    const functions = game.functionsNamed(id);
    if (functions.length === 0) return;
    const ready = instantiate(functions);
    const passing: Context[] = [];
    const depth = frame.depth + 1;
    for (const context of contexts) {
      const onReturn: Listener = ({ value }) => (value !== 0) === wanted && passing.push(context);
      const isolated = { game, depth, exitDepth: depth, onReturn };
      game.queue.add(frame, () => {
        for (const lines of ready) call(lines, context, isolated, onReturn, true);
        fallThrough(isolated);
      });
    }
    game.queue.add(frame, () => rest(passing, frame, { ...mode, forked: true }));
  };
}

export function returnCommand(reader: CommandReader): Command {
  if (reader.literal("run")) {
    const rest = readCommand(reader);
    return final((contexts, frame, mode) => {
      frame.game.queue.discard(frame);
      frame.game.queue.add(frame, () => rest(contexts, frame, { ...mode, returning: true }));
    });
  }
  const outcome = reader.literal("fail") ? FAILED : succeeded(reader.int());
  return final((contexts, frame) => {
    for (const { onOutcome } of contexts) {
      onOutcome?.(outcome);
      leave(frame, outcome);
    }
  });
}
