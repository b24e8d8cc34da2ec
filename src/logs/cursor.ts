import { hash } from "../text/hash.ts";
import type { Entry } from "./entry.ts";
import { printSnbt } from "../nbt/print_snbt.ts";
import type { Snapshot } from "./read.ts";

/**
 * How far a list has been delivered. It knows entries by their content, not by `seq`, which some
 * lists lack and which starts again after an uninstall or when a backup is restored.
 */
export interface Cursor {
  /** A fingerprint of each entry in the last save. */
  seen: string[];
  lastSeq?: number;
}

/** What a save holds beyond the cursor. */
export interface Advance {
  fresh: Entry[];
  /** How many entries came and went between the two saves. */
  missed: number;
  cursor: Cursor;
}

/** Moves the cursor to the end of `snapshot`. */
export function advance(cursor: Cursor, snapshot: Snapshot): Advance {
  const { entries, lastSeq = cursor.lastSeq } = snapshot;
  const seen = entries.map(fingerprint);
  const crossOff = tally(cursor.seen);
  const firstSeq = entries.length > 0 ? entries[0].seq : (lastSeq ?? 0) + 1;
  const isNumbered = firstSeq !== undefined && cursor.lastSeq !== undefined;
  return {
    fresh: entries.filter((_, index) => !crossOff(seen[index])),
    missed: isNumbered ? Math.max(0, firstSeq - cursor.lastSeq! - 1) : 0,
    cursor: { seen, lastSeq },
  };
}

/** A function that finds each of `texts` as often as it stands there, and no more. */
export function tally(texts: string[]): (text: string) => boolean {
  const left = new Map<string, number>();
  for (const text of texts) left.set(text, (left.get(text) ?? 0) + 1);
  return (text) => {
    const count = left.get(text) ?? 0;
    if (count > 0) left.set(text, count - 1);
    return count > 0;
  };
}

// Fingerprints are stored beside `--out` files, so this must give the same in every release.
function fingerprint({ seq, time, subtick_order, level, source, message }: Entry): string {
  return hash(printSnbt([seq ?? 0, time, subtick_order, level, source, message]));
}
