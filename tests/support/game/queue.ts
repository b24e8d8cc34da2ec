// The order in which the game does its work, and where the command limit can cut it.
import {
  attempt,
  both,
  type Command,
  type Context,
  FAILED,
  type Frame,
  type Outcome,
  succeeded,
} from "./types.ts";

interface Task {
  depth: number;
  run: () => void;
}

/** The pending work of one top-level command. The limit is checked between tasks, not inside one. */
export class Queue {
  /** The next task is the last. */
  #pending: Task[] = [];
  #added: Task[] = [];

  constructor(public budget = 0) {}

  /** Adds a task after the others that the running task added, and before all older ones. */
  add({ depth }: Frame, run: () => void) {
    this.#added.push({ depth, run });
  }

  /** Adds a task that counts as older than the running one, which can therefore discard it. */
  resume({ depth }: Frame, run: () => void) {
    this.#pending.push({ depth, run });
  }

  /** Drops the rest of a function. */
  discard({ exitDepth }: Frame) {
    while ((this.#pending.at(-1)?.depth ?? -1) >= exitDepth) this.#pending.pop();
  }

  /** Runs tasks while the budget lasts, and tells whether that was all of them. */
  drain() {
    while (true) {
      while (this.#added.length > 0) this.#pending.push(this.#added.pop()!);
      if (this.#pending.length === 0) return true;
      if (this.budget <= 0) return false;
      this.#pending.pop()!.run();
    }
  }
}

export function leave(frame: Frame, outcome: Outcome) {
  frame.onReturn?.(outcome);
  frame.game.queue.discard(frame);
}

/** Fails the function, unless something that was added before this returns from it. */
export function fallThrough(frame: Frame) {
  frame.game.queue.add(frame, () => leave(frame, FAILED));
}

/** The end of a line. With no executor left it does not run, and fails a `return run` before it. */
export function final(command: Command): Command {
  return (contexts, frame, mode) => {
    if (contexts.length > 0) command(contexts, frame, mode);
    else if (mode.returning) fallThrough(frame);
  };
}

/** A command that costs 1 for each executor, calls no function, and gives a number or fails. */
export function ordinary(action: (context: Context) => number): Command {
  return final((contexts, frame, { returning }) => {
    const { game } = frame;
    for (const context of returning ? [contexts[0]] : contexts) {
      game.queue.add(frame, () => {
        game.spend();
        const value = attempt(() => action(context));
        if (value === undefined) game.counts.failures++;
        const listener = returning ? both(context.onOutcome, frame.onReturn) : context.onOutcome;
        listener?.(value === undefined ? FAILED : succeeded(value));
      });
    }
  });
}
