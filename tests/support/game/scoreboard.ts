import type { CommandReader } from "./reader.ts";
import { holders } from "./selector.ts";
import { type Command, type Context, fail, ordinary } from "./types.ts";

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  "=": (_, b) => b,
  "+=": (a, b) => a + b,
  "-=": (a, b) => a - b,
  "*=": Math.imul,
  "/=": (a, b) => b === 0 ? fail() : Math.floor(a / b),
  "%=": (a, b) => b === 0 ? fail() : a - Math.floor(a / b) * b,
  "<": Math.min,
  ">": Math.max,
};

/** Reads `<holder> <objective>`. The result fails where there is no such objective. */
export function scoreTarget(reader: CommandReader) {
  const names = holders(reader);
  const objective = objectiveName(reader);
  return (context: Context) => ({
    names: names(context),
    scores: context.game.objectives.get(objective) ?? fail(),
  });
}

function objectiveName(reader: CommandReader) {
  return reader.token(/[\w.+-]+/y, "an objective");
}

export function scoreboard(reader: CommandReader): Command {
  return reader.oneOf("objectives", "players") === "players" ? players(reader) : objectives(reader);
}

function objectives(reader: CommandReader): Command {
  const action = reader.oneOf("add", "remove");
  const name = objectiveName(reader);
  if (action === "add") reader.oneOf("dummy");
  return ordinary(({ game: { objectives } }) => {
    if (objectives.has(name) === (action === "add")) fail();
    if (action === "add") objectives.set(name, new Map());
    else objectives.delete(name);
    return objectives.size;
  });
}

function players(reader: CommandReader): Command {
  const action = reader.oneOf("get", "reset", "set", "add", "remove", "operation");
  if (action === "reset" && reader.literal("*")) {
    const objective = objectiveName(reader);
    return ordinary(({ game }) => {
      (game.objectives.get(objective) ?? fail()).clear();
      return 1;
    });
  }
  const target = scoreTarget(reader);
  if (action === "get" || action === "reset") {
    return ordinary((context) => {
      const { names, scores } = target(context);
      if (action === "get") return scores.get(names[0]) ?? fail();
      for (const name of names) scores.delete(name);
      return names.length;
    });
  }
  const symbol = { set: "=", add: "+=", remove: "-=", operation: undefined }[action] ??
    reader.oneOf(...Object.keys(OPERATIONS));
  const operand = action === "operation"
    ? scoreOperand(reader)
    : constant(reader, action === "set");
  return ordinary((context) => {
    const { names, scores } = target(context);
    return names.reduce((sum, name) => {
      scores.set(name, OPERATIONS[symbol](scores.get(name) ?? 0, operand(context)) | 0);
      return sum + scores.get(name)!;
    }, 0);
  });
}

function constant(reader: CommandReader, mayBeNegative: boolean) {
  const value = reader.int();
  return value >= 0 || mayBeNegative ? () => value : reader.expected("at least 0");
}

function scoreOperand(reader: CommandReader) {
  const source = scoreTarget(reader);
  return (context: Context) => {
    const { names: [name], scores } = source(context);
    if (!scores.has(name)) scores.set(name, 0);
    return scores.get(name)!;
  };
}
