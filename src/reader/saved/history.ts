// What history's storage has beside its list `entries`: the counter `last_seq`, and the list
// `older`, with the latest critical entries that have left `entries`.
import { child, type NbtCompound, numberOf } from "../../nbt/types.ts";
import { type Entry, toEntries } from "../entry.ts";
import { fingerprint, firstSeqOf, type Snapshot } from "./snapshot.ts";

/** Completes the snapshot of history's `entries` with the rest of history's `storage`. */
export function completeHistory(snapshot: Snapshot, storage: NbtCompound): Snapshot {
  const { entries } = snapshot;
  const counter = numberOf(child(storage, "last_seq"));
  const lastSeq = counter === undefined
    ? snapshot.lastSeq
    : Math.max(counter, snapshot.lastSeq ?? 0);
  const stored = toEntries([child(storage, "older") ?? []].flat());
  const older = withoutRepeats(stored.entries, entries);
  const problems = stored.problems.map((problem) => `In history's list older: ${problem}`);
  return {
    entries,
    older,
    lastSeq,
    problems: [...problems, ...snapshot.problems],
    notice: describeStart(firstSeqOf(entries, lastSeq), older),
  };
}

/**
 * `older` without duplicates, and without the entries that `entries` has too. The game can save
 * while an entry is being moved to `older`, and so is in both lists. Comparing `seq` is not enough:
 * the uninstall of release 1.2 or earlier leaves `older` behind, and `seq` then starts again.
 */
function withoutRepeats(older: Entry[], entries: Entry[]): Entry[] {
  const seqs = new Set(older.map(({ seq }) => seq));
  const inEntries = new Set(entries.filter(({ seq }) => seqs.has(seq)).map(fingerprint));
  return [...Map.groupBy(older, fingerprint)]
    .flatMap(([print, [entry]]) => inEntries.has(print) ? [] : [entry]);
}

/** Says where history starts, as `loggr.history:find` does. Says nothing if it starts at #1. */
function describeStart(firstSeq: number | undefined, older: Entry[]): string | undefined {
  if (firstSeq === undefined || firstSeq <= 1) return undefined;
  const earlier = older.length === 0
    ? "Earlier entries are gone"
    : `Before that it has only critical entries, from #${older[0].seq ?? "?"} on`;
  return `History starts at entry #${firstSeq}. ${earlier}.`;
}
