import { printSnbt } from "../../nbt/print_snbt.ts";
import { hash } from "../../text/hash.ts";
import type { Entry } from "../entry.ts";
import type { Logs } from "../source.ts";

/** The whole list as of one save. */
export interface Snapshot extends Logs {
  /** In history: the critical entries from before `entries`, oldest first. */
  older?: Entry[];
  /** The last number that history has given out, whether or not that entry is still there. */
  lastSeq?: number;
}

/** The number of the first of `entries`. For an empty list, the number that the next entry gets. */
export function firstSeqOf(entries: Entry[], lastSeq = 0): number | undefined {
  return entries.length > 0 ? entries[0].seq : lastSeq + 1;
}

/** Tells entries apart. Cursors store fingerprints, so every release must compute the same. */
export function fingerprint({ seq, time, subtick_order, level, source, message }: Entry): string {
  return hash(printSnbt([seq ?? 0, time, subtick_order, level, source, message]));
}
