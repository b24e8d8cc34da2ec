import type { Game } from "./game.ts";
import { ordinary } from "./queue.ts";
import type { CommandReader } from "./reader.ts";
import { entities } from "./selector.ts";
import { type Command, type Context, fail, some } from "./types.ts";

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  "=": (_, b) => b,
  "><": (_, b) => b,
  "+=": (a, b) => a + b,
  "-=": (a, b) => a - b,
  "*=": Math.imul,
  "/=": (a, b) => b === 0 ? fail() : Math.floor(a / b),
  "%=": (a, b) => b === 0 ? fail() : a - Math.floor(a / b) * b,
  "<": Math.min,
  ">": Math.max,
};

/** Reads a selector, a name or `*`. The result fails if that is nobody. */
function holders(reader: CommandReader, { one = false } = {}): (context: Context) => string[] {
  if (reader.text[reader.at] === "@") {
    const select = entities(reader, { one });
    return (context) => some(select(context)).map(({ name }) => name);
  }
  const name = reader.token();
  if (name.startsWith("#")) return () => [name];
  if (name !== "*") {
    // A player who is online is found in any letter case.
    const lower = name.toLowerCase();
    return ({ game }) => [game.entities.find((e) => e.name.toLowerCase() === lower)?.name ?? name];
  }
  return one ? fail : ({ game }) => {
    const current = [...game.objectives.values()].flatMap((scores) => [...scores.keys()]);
    return some([...new Set([...current, ...game.formerHolders])]);
  };
}

/** Reads an objective. The result gives its scores, or fails if there is no such objective. */
function objective(reader: CommandReader) {
  const name = reader.name();
  return ({ game }: Context) => game.objectives.get(name) ?? fail();
}

/** Reads `<holders> <objective>`. */
export function scoreTargets(reader: CommandReader) {
  const [names, scores] = [holders(reader), objective(reader)];
  return (context: Context) => ({ names: names(context), scores: scores(context) });
}

/** Reads `<one holder> <objective>`. The result is nothing where the score is not set. */
export function oneScore(reader: CommandReader) {
  const [names, scores] = [holders(reader, { one: true }), objective(reader)];
  return (context: Context) => scores(context).get(names(context)[0]);
}

/** Takes a holder's scores away: those in `scores`, or all. */
export function resetHolder(game: Game, name: string, scores?: Map<string, number>) {
  const all = [...game.objectives.values()];
  for (const each of scores ? [scores] : all) each.delete(name);
  if (!all.some((each) => each.has(name))) game.formerHolders.delete(name);
}

export function scoreboard(reader: CommandReader): Command {
  return reader.oneOf("objectives", "players") === "players" ? players(reader) : objectives(reader);
}

function objectives(reader: CommandReader): Command {
  reader.refuse("list", "modify", "setdisplay");
  const action = reader.oneOf("add", "remove");
  const name = reader.name();
  if (action === "add" && (reader.token() !== "dummy" || !reader.done)) reader.notModelled();
  return ordinary(({ game: { objectives, formerHolders } }) => {
    if (objectives.has(name) === (action === "add")) fail();
    for (const holder of objectives.get(name)?.keys() ?? []) formerHolders.add(holder);
    if (action === "add") objectives.set(name, new Map());
    else objectives.delete(name);
    return objectives.size;
  });
}

function players(reader: CommandReader): Command {
  reader.refuse("display", "enable", "list");
  const action = reader.oneOf("get", "reset", "set", "add", "remove", "operation");
  if (action === "reset") return reset(reader);
  if (action === "operation") return operation(reader);
  if (action === "get") {
    const score = oneScore(reader);
    return ordinary((context) => score(context) ?? fail());
  }
  const [targets, value] = [scoreTargets(reader), reader.int()];
  if (value < 0 && action !== "set") reader.expected("at least 0");
  const apply = OPERATIONS[{ set: "=", add: "+=", remove: "-=" }[action]];
  return ordinary((context) => {
    const { names, scores } = targets(context);
    for (const name of names) scores.set(name, apply(scores.get(name) ?? 0, value) | 0);
    return names.reduce((sum, name) => sum + scores.get(name)! | 0, 0);
  });
}

function reset(reader: CommandReader): Command {
  const select = holders(reader);
  const scores = reader.done ? undefined : objective(reader);
  return ordinary((context) => {
    const names = select(context);
    for (const name of names) resetHolder(context.game, name, scores?.(context));
    return names.length;
  });
}

function operation(reader: CommandReader): Command {
  const targets = scoreTargets(reader);
  const symbol = reader.oneOf(...Object.keys(OPERATIONS));
  const sources = scoreTargets(reader);
  return ordinary((context) => {
    const [to, from] = [targets(context), sources(context)];
    return to.names.reduce((sum, target) => {
      for (const source of from.names) {
        const [a, b] = [getOrCreate(to.scores, target), getOrCreate(from.scores, source)];
        to.scores.set(target, OPERATIONS[symbol](a, b) | 0);
        if (symbol === "><") from.scores.set(source, a);
      }
      return sum + to.scores.get(target)! | 0;
    }, 0);
  });
}

function getOrCreate(scores: Map<string, number>, name: string) {
  if (!scores.has(name)) scores.set(name, 0);
  return scores.get(name)!;
}
