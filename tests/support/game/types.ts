import type { Game } from "./game.ts";

/** The formats on which the packs are run: one for each way in which the game's behaviour differs. */
export const FORMATS = [48, 61, 71, 94, 101, 121];

/** From 1.21.5, lists may mix types, SNBT has escapes, and text components are SNBT. */
export const SNBT_FORMAT = 71;

/** From 26.1, an nbt component quotes strings and spaces its SNBT. */
export const QUOTING_FORMAT = 101;

/** A command that fails in the game. Its function goes on. */
export class CommandFailure extends Error {}

/** Something that the game may well do, but this interpreter does not. It always ends the test. */
export class NotModelled extends Error {}

export interface Outcome {
  success: boolean;
  value: number;
  /** Set if a function could not be called, which gives `return run` nothing to return. */
  uncalled?: true;
}

export const FAILED: Outcome = { success: false, value: 0 };

export function succeeded(value: number): Outcome {
  return { success: true, value };
}

/** One call of a function. */
export interface Frame {
  returned: boolean;
  outcome?: Outcome;
}

export interface Context {
  game: Game;
  frame: Frame;
  /** The executing player's name, or nothing for the server. */
  player?: string;
}

/** A running command. It yields the functions that it calls, so recursion needs no JS stack. */
export type Run = Generator<Run, Outcome | undefined, Outcome | undefined>;

export type Command = (context: Context) => Run;

/** A command that costs 1, calls no function, and gives a number or throws a `CommandFailure`. */
export function ordinary(action: (context: Context) => number): Command {
  // deno-lint-ignore require-yield
  return function* (context) {
    context.game.spend();
    try {
      return succeeded(action(context));
    } catch (error) {
      if (error instanceof CommandFailure) return FAILED;
      throw error;
    }
  };
}

export function fail(): never {
  throw new CommandFailure();
}
