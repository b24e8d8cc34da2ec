import type { Filter } from "./filter.ts";

/** Where the entries are, and which of them are wanted. */
export interface Query extends Filter {
  /**
   * Read the game's log files, which the console add-on writes to, and not a saved world. This is
   * the default when the path is a `.log` or `.log.gz` file, or a `logs` folder.
   */
  console?: boolean;
  /** The storage that holds the list. Default `"loggr.history:data"`. */
  storage?: string;
  /** The NBT path of the list in that storage. Default `"entries"`. */
  path?: string;
}
