import type { Filter } from "./filter.ts";

/** Where the entries are, and which of them are wanted. */
export interface Query extends Filter {
  /** The storage that holds the list. Default `"loggr.history:data"`. */
  storage?: string;
  /** The NBT path of the list in that storage. Default `"entries"`. */
  path?: string;
}
