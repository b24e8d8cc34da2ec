import type { NbtCompound } from "../../src/nbt/types.ts";
import type { Game } from "./game/game.ts";

export function history(game: Game) {
  return game.get("loggr.history:data", "entries") as NbtCompound[];
}

/** The critical entries that have left the list `entries`. */
export function older(game: Game) {
  return (game.get("loggr.history:data", "older") ?? []) as NbtCompound[];
}

/** The entry that history would hold as number `seq`. */
export function storedEntry(seq: number, fields: NbtCompound = {}): NbtCompound {
  return {
    message: `m${seq}`,
    source: "db",
    level: 3,
    time: seq,
    subtick_order: 1,
    seq,
    ...fields,
  };
}

/** Gives the world a history in stored format 1, as if it had been saved earlier. */
export function fillHistory(
  game: Game,
  size: number,
  fields = (_seq: number): NbtCompound => ({}),
) {
  const entries = Array.from({ length: size }, (_, i) => storedEntry(i + 1, fields(i + 1)));
  game.storages.set("loggr.history:data", { format: 1, last_seq: size, entries });
}
