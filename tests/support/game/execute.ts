import { condition } from "./condition.ts";
import { ifFunction } from "./function.ts";
import { readCommand } from "./parse.ts";
import { dimension, inDimension, isInWorld, position } from "./position.ts";
import { ordinary } from "./queue.ts";
import type { CommandReader } from "./reader.ts";
import { entities } from "./selector.ts";
import { store } from "./store.ts";
import { attempt, type Command, type Context, fail } from "./types.ts";

/** What a subcommand makes of one context. */
type Step = (context: Context) => Context | Context[];

/** Reads the subcommands and the command that they lead to. */
export function execute(reader: CommandReader): Command {
  const redirect = (step: Step) => subcommand(step, false, execute(reader));
  const fork = (step: Step) => subcommand(step, true, execute(reader));
  reader.refuse("align", "anchored", "facing", "on", "rotated");
  const word = reader.oneOf(
    "run",
    "if",
    "unless",
    "store",
    "as",
    "at",
    "in",
    "positioned",
    "summon",
  );
  switch (word) {
    case "run":
      return readCommand(reader);
    case "if":
    case "unless": {
      if (reader.literal("function")) {
        return ifFunction(reader.functionId(), word === "if", execute(reader));
      }
      const matches = condition(reader);
      const test = word === "if" ? matches : (context: Context) => Number(matches(context) === 0);
      if (reader.done) return ordinary((context) => test(context) || fail());
      return fork((context) => test(context) ? [context] : []);
    }
    case "store":
      return redirect(store(reader));
    case "as": {
      const select = entities(reader);
      return fork((context) => select(context).map((executor) => ({ ...context, executor })));
    }
    case "at": {
      const select = entities(reader);
      return fork((context) =>
        select(context).map(({ pos, dimension }) => ({ ...context, pos, dimension }))
      );
    }
    case "in": {
      const target = dimension(reader);
      return redirect((context) => inDimension(context, target(context)));
    }
    case "positioned": {
      reader.refuse("as", "over");
      const target = position(reader);
      return redirect((context) => ({ ...context, pos: target(context) }));
    }
    case "summon": {
      const type = reader.id();
      if (type !== "minecraft:marker") reader.notModelled();
      return redirect((context) => {
        const { game, pos, dimension } = context;
        return isInWorld(pos)
          ? { ...context, executor: game.summon(type, pos, dimension) }
          : fail();
      });
    }
  }
}

/** Costs 1, even with no executor left. A failure drops its executor, or before any fork the line. */
function subcommand(step: Step, forks: boolean, rest: Command): Command {
  return (contexts, frame, mode) => {
    frame.game.spend();
    if (forks) mode = { returning: mode.returning, forked: true };
    let next: Context[] = [];
    for (const context of contexts) {
      const result = attempt(() => step(context));
      if (result) next = next.concat(result);
      else if (!mode.forked) return;
    }
    rest(next, frame, mode);
  };
}
