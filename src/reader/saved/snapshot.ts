import { printSnbt } from "../../nbt/print_snbt.ts";
import { hash } from "../../text/hash.ts";
import type { Entry } from "../entry.ts";
import type { Logs } from "../source.ts";

/** The whole list as of one save. */
export interface Snapshot extends Logs {
  /** In history: the critical entries that were kept after they left `entries`, oldest first. */
  older?: Entry[];
  /** The highest `seq` that history has assigned, whether or not that entry is still there. */
  lastSeq?: number;
}

/** The `seq` of the first of `entries`. For an empty list, the `seq` that the next entry gets. */
export function firstSeqOf(entries: Entry[], lastSeq = 0): number | undefined {
  return entries.length > 0 ? entries[0].seq : lastSeq + 1;
}

/** A hash that identifies an entry. Cursors store it, so it must be the same in every release. */
export function fingerprint({ seq, time, subtick_order, level, source, message }: Entry): string {
  return hash(printSnbt([seq ?? 0, time, subtick_order, level, source, message]));
}
