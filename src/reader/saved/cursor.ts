import type { Entry } from "../entry.ts";
import { fingerprint, firstSeqOf, type Snapshot } from "./snapshot.ts";

/**
 * How far a list has been delivered. The cursor knows entries by their content, not by `seq`, which
 * some lists lack and which starts again after an uninstall or when a backup is restored.
 */
export interface ListCursor {
  /** A fingerprint of each entry in the last save. */
  seen: string[];
  /** The last number that had been given out at the last save. */
  lastSeq?: number;
  /** Whether `seen` covers history's list `older`. Releases before 1.3 did not read that list. */
  coversOlder?: boolean;
}

/** What a save holds beyond the cursor. */
export interface Advance {
  /** The entries of `older` that a release before 1.3 may have delivered, or may have missed. */
  doubtful: Entry[];
  /** The entries that have not been delivered. */
  fresh: Entry[];
  /** How many entries came and went between the two saves. */
  missed: number;
  cursor: ListCursor;
}

/** Moves the cursor to the end of `snapshot`. */
export function advance(cursor: ListCursor, snapshot: Snapshot): Advance {
  const { entries, older = [], lastSeq = cursor.lastSeq } = snapshot;
  const all = older.concat(entries);
  // Fingerprints cost more than all the rest, and a reading that is not resumed never needs them.
  let fingerprints: string[] | undefined;
  const seen = () => fingerprints ??= all.map(fingerprint);
  // Entries may be alike, so each fingerprint in the cursor accounts for only one entry.
  const unmatched = Map.groupBy(cursor.seen, (known) => known);
  const isUnseen = (_: Entry, index: number) => !unmatched.get(seen()[index])?.pop();
  const unseen = cursor.seen.length > 0 ? all.filter(isUnseen) : all;

  const inOlder = new Set(older);
  const { olderBeforeCursor = [], olderAfterCursor = [] } = Object.groupBy(
    unseen.filter((entry) => inOlder.has(entry)),
    ({ seq = Infinity }) => seq <= (cursor.lastSeq ?? 0) ? "olderBeforeCursor" : "olderAfterCursor",
  );
  const doubtful = cursor.coversOlder ? [] : olderBeforeCursor;
  const firstSeq = firstSeqOf(entries, lastSeq);
  const isNumbered = firstSeq !== undefined && cursor.lastSeq !== undefined;
  const leftUnread = isNumbered ? firstSeq - cursor.lastSeq! - 1 : 0;
  return {
    doubtful,
    fresh: unseen.filter((entry) => !doubtful.includes(entry)),
    missed: Math.max(0, leftUnread - olderAfterCursor.length),
    cursor: {
      lastSeq,
      coversOlder: true,
      get seen(): string[] {
        return seen();
      },
    },
  };
}
