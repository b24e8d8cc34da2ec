import { parsePath, select } from "../../../src/nbt/path.ts";
import type { Nbt, NbtCompound } from "../../../src/nbt/types.ts";
import { callAll } from "./function.ts";
import { GameFunction } from "./mcfunction.ts";
import { type PackFiles, resolve, stackPacks, text } from "./packs.ts";
import { parseCommand } from "./parse.ts";
import type { ChatLine } from "./text.ts";
import type { Command, Outcome } from "./types.ts";

class LimitReached extends Error {}

/**
 * A world that runs datapacks as Minecraft Java does on one pack format. It models only what
 * loggr's packs use, and throws on anything else. As in the game, `#load` waits for the first tick.
 */
export class Game {
  time = 0;
  commandLimit = 65536;
  /** Whether the command limit cut the last command short. */
  wasCut = false;
  /** Running totals: lines of functions, macro lines among them, and what the limit counts. */
  counts = { lines: 0, macroLines: 0, cost: 0 };
  storages = new Map<string, NbtCompound>();
  objectives = new Map<string, Map<string, number>>();
  /** Who is online, with the chat that each has received. */
  players = new Map<string, ChatLine[]>();

  #stacks = new Map<string, Uint8Array[]>();
  #functions = new Map<string, GameFunction>();
  #named = new Map<string, GameFunction[]>();
  #loadPending = true;
  #budget = 0;

  constructor(readonly format: number, public packs: PackFiles[]) {
    this.reload();
  }

  /** `/reload`, with other packs if they are given. */
  reload(packs = this.packs) {
    this.packs = packs;
    this.#stacks = stackPacks(packs, this.format);
    this.#functions.clear();
    this.#named.clear();
    for (const [path, stack] of this.#stacks) {
      const [, namespace, name] = /^data\/([^/]+)\/function\/(.+)\.mcfunction$/.exec(path) ?? [];
      if (!name) continue;
      this.#functions.set(
        `${namespace}:${name}`,
        new GameFunction(text(stack.at(-1)!), this.format),
      );
    }
    this.#loadPending = true;
    return this;
  }

  tick() {
    const load = this.#loadPending ? this.functionsNamed("#minecraft:load") : [];
    this.#loadPending = false;
    for (const member of [...load, ...this.functionsNamed("#minecraft:tick")]) {
      this.#drive((context) => callAll([member], context));
    }
    this.time++;
    return this;
  }

  /** Runs a command as typed in the console, or by `player`, who joins if they are not online. */
  run(command: string, player?: string): Outcome | undefined {
    if (player && !this.players.has(player)) this.players.set(player, []);
    return this.#drive(parseCommand(command, this.format), player);
  }

  /** The chat that `player` has received since this was last asked. */
  readChat(player: string): ChatLine[] {
    return this.players.get(player)!.splice(0);
  }

  get(id: string, path: string): Nbt | undefined {
    return select(this.storage(id), parsePath(path))[0];
  }

  score(holder: string, objective: string) {
    return this.objectives.get(objective)?.get(holder);
  }

  /** What `action` adds to the counts. */
  measure(action: () => unknown) {
    this.counts = { lines: 0, macroLines: 0, cost: 0 };
    action();
    return { ...this.counts };
  }

  storage(id: string): NbtCompound {
    return this.storages.get(id) ?? {};
  }

  /** Changes a storage. A failure leaves an empty one empty, and an emptied one is deleted. */
  change(id: string, edit: (root: NbtCompound) => number) {
    const root = this.storage(id);
    const changed = edit(root);
    if (Object.keys(root).length === 0) this.storages.delete(id);
    else if (changed > 0) this.storages.set(id, root);
    return changed;
  }

  functionsNamed(id: string): GameFunction[] {
    if (!this.#named.has(id)) {
      this.#named.set(id, (resolve(id, this.#stacks) ?? []).map((id) => this.#functions.get(id)!));
    }
    return this.#named.get(id)!;
  }

  /** Counts against the command limit, which the game checks between steps, not inside one. */
  spend({ cost = 1, interruptible = true } = {}) {
    if (interruptible && this.#budget <= 0) throw new LimitReached();
    this.#budget -= cost;
    this.counts.cost += cost;
  }

  #drive(command: Command, player?: string) {
    this.#budget = this.commandLimit;
    this.wasCut = false;
    const stack = [command({ game: this, player, frame: { returned: false } })];
    let outcome: Outcome | undefined;
    try {
      while (stack.length > 0) {
        const step = stack.at(-1)!.next(outcome);
        outcome = step.done ? step.value : undefined;
        if (step.done) stack.pop();
        else stack.push(step.value);
      }
      return outcome;
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      this.wasCut = true;
    }
  }
}
