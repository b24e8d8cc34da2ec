import type { Entity } from "./entity.ts";
import type { Game } from "./game.ts";

/** The formats on which the packs are run: one for each way in which the game's behaviour differs. */
export const FORMATS = [48, 61, 71, 94, 101, 121];

/** From 1.21.5, lists may mix types, SNBT has escapes, and text components are SNBT. */
export const SNBT_FORMAT = 71;

/** From 26.1, an nbt component quotes strings and spaces its SNBT. */
export const QUOTING_FORMAT = 101;

/** From 26.3, loot tables say `modifier` and `type` for `functions` and `function`. */
export const MODIFIER_FORMAT = 111;

/** Something that the game may well do, but this interpreter does not. It always ends the test. */
export class NotModelled extends Error {}

export interface Outcome {
  success: boolean;
  value: number;
}

export const FAILED: Outcome = { success: false, value: 0 };

export function succeeded(value: number): Outcome {
  return { success: true, value };
}

/** Awaits the outcome of a command. It may be told never, once, or once for each executor. */
export type Listener = (outcome: Outcome) => void;

export function both(first?: Listener, second?: Listener): Listener | undefined {
  if (!first || !second) return first ?? second;
  return (outcome) => {
    first(outcome);
    second(outcome);
  };
}

export type Position = [x: number, y: number, z: number];

/** Who runs a command, and where. */
export interface Context {
  game: Game;
  /** Nobody, for the server. */
  executor?: Entity;
  pos: Position;
  dimension: string;
  onOutcome?: Listener;
}

/** One call of a function. */
export interface Frame {
  game: Game;
  depth: number;
  /** A return drops all that is pending at this depth or deeper. */
  exitDepth: number;
  onReturn?: Listener;
}

/** What the start of a line means for its rest: a `return run`, or a subcommand that forks. */
export interface Mode {
  returning?: boolean;
  forked?: boolean;
}

/** A line, or the rest of one. It does its work at once or adds it to the game's queue. */
export type Command = (contexts: Context[], frame: Frame, mode: Mode) => void;

// Made once, since failures are common and a stack trace is slow.
const FAILURE = new Error("The command failed");

/** Fails the command as in the game. Its function goes on. */
export function fail(): never {
  throw FAILURE;
}

/** The result of `action`, or nothing if it fails as a command. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error !== FAILURE) throw error;
  }
}

export function some<T>(values: T[]) {
  return values.length > 0 ? values : fail();
}

export function single<T>(values: T[]) {
  return values.length === 1 ? values[0] : fail();
}
