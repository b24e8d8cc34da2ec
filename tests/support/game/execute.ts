import { select } from "../../../src/nbt/path.ts";
import { NbtNumber } from "../../../src/nbt/types.ts";
import { storageId, toInt } from "./data.ts";
import { callUntilReturn } from "./function.ts";
import type { Game } from "./game.ts";
import { set } from "./nbt.ts";
import { readCommand } from "./parse.ts";
import type { CommandReader } from "./reader.ts";
import { scoreTarget } from "./scoreboard.ts";
import { parseRange, selector } from "./selector.ts";
import {
  type Command,
  CommandFailure,
  type Context,
  fail,
  ordinary,
  type Outcome,
  type Run,
} from "./types.ts";

/** One executor on its way through the subcommands, with the places that await its outcome. */
interface Branch {
  context: Context;
  stores: ((outcome: Outcome) => void)[];
}

type Subcommand = (branches: Branch[], game: Game) => Generator<Run, Branch[], Outcome | undefined>;

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  "=": (a, b) => a === b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function execute(reader: CommandReader): Command {
  const subcommands: Subcommand[] = [];
  let last: Command | undefined;
  while (!last) {
    const word = reader.oneOf("run", "as", "store", "if", "unless");
    if (word === "run") last = readCommand(reader);
    else if (word === "as") subcommands.push(as(reader));
    else if (word === "store") subcommands.push(store(reader));
    else if (reader.literal("function")) subcommands.push(ifFunction(reader.id(), word === "if"));
    else {
      const matches = condition(reader);
      const test = word === "if" ? matches : (context: Context) => Number(matches(context) === 0);
      if (reader.done) last = ordinary((context) => test(context) || fail());
      else subcommands.push(subcommand((branch) => test(branch.context) ? [branch] : []));
    }
  }
  return function* (context) {
    let branches: Branch[] = [{ context, stores: [] }];
    for (const next of subcommands) branches = yield* next(branches, context.game);
    let first;
    for (const branch of branches) {
      const outcome = yield* last(branch.context);
      if (outcome) { for (const store of branch.stores) store(outcome); }
      first ??= outcome;
      if (context.frame.returned) break;
    }
    return first;
  };
}

/** A subcommand that costs 1, even with no executor left. An executor for which it fails goes no further. */
function subcommand(step: (branch: Branch) => Branch[]): Subcommand {
  // deno-lint-ignore require-yield
  return function* (branches, game) {
    game.spend({ interruptible: false });
    return branches.flatMap((branch) => unlessFailing(() => step(branch)) ?? []);
  };
}

function unlessFailing<T>(action: () => T) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof CommandFailure)) throw error;
  }
}

function as(reader: CommandReader) {
  const players = selector(reader);
  return subcommand(({ context, stores }) =>
    players(context).map((player) => ({ context: { ...context, player }, stores }))
  );
}

function ifFunction(id: string, wanted: boolean): Subcommand {
  return function* (branches) {
    const passing = [];
    for (const branch of branches) {
      const functions = branch.context.game.functionsNamed(id);
      if (functions.length === 0) continue;
      const outcome = yield* callUntilReturn(functions, branch.context);
      if (!outcome?.uncalled && Boolean(outcome?.value) === wanted) passing.push(branch);
    }
    return passing;
  };
}

function store(reader: CommandReader) {
  const what = reader.oneOf("result", "success");
  const target = reader.literal("score") ? scoreStore(reader) : storageStore(reader);
  return subcommand(({ context, stores }) => {
    const write = target(context);
    const store = ({ success, value }: Outcome) => write(what === "result" ? value : +success);
    return [{ context, stores: [...stores, store] }];
  });
}

function scoreStore(reader: CommandReader) {
  const target = scoreTarget(reader);
  return (context: Context) => {
    const { names, scores } = target(context);
    return (value: number) => names.forEach((name) => scores.set(name, value));
  };
}

function storageStore(reader: CommandReader) {
  const [id, path] = [storageId(reader), reader.path()];
  const [type, scale] = [reader.oneOf("int", "byte"), reader.double()];
  return ({ game }: Context) => (value: number) => {
    const int = toInt(value * scale);
    const tag = type === "int" ? int : new NbtNumber("byte", int << 24 >> 24);
    unlessFailing(() => game.change(id, (root) => set(root, path, tag, game.format)));
  };
}

/** Reads a condition. The result counts its matches. */
function condition(reader: CommandReader): (context: Context) => number {
  const kind = reader.oneOf("data", "entity", "score");
  if (kind === "data") {
    const [id, path] = [storageId(reader), reader.path()];
    return ({ game }) => select(game.storage(id), path).length;
  }
  if (kind === "entity") {
    const players = selector(reader);
    return (context) => players(context).length;
  }
  const left = scoreValue(reader);
  if (reader.literal("matches")) {
    const inRange = parseRange(reader.token(), reader);
    return (context) => Number(inRange(left(context)));
  }
  const compare = COMPARISONS[reader.oneOf(...Object.keys(COMPARISONS))];
  const right = scoreValue(reader);
  return (context) => {
    const [a, b] = [left(context), right(context)];
    return Number(a !== undefined && b !== undefined && compare(a, b));
  };
}

function scoreValue(reader: CommandReader) {
  const target = scoreTarget(reader);
  return (context: Context) => {
    const { names, scores } = target(context);
    return scores.get(names[0]);
  };
}
