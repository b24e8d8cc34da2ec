import type { Repeats } from "../../source.ts";
import type { LogFile } from "./log_file.ts";

/** The text of one file or pipe that is still to be read. */
export interface Log {
  /** What messages call it. */
  name: string;
  /** The file behind it. A pipe has none. */
  file?: LogFile;
  /**
   * Its text from `offset` on, in UTF-8. Asking for the next chunk may overwrite the last chunk. A
   * pipe yields an empty chunk each time that it has waited a while for input.
   */
  chunks: AsyncIterable<Uint8Array>;
  /** How many bytes of its text have been processed. The code that reads `chunks` advances this. */
  offset: number;
  /**
   * What may come after the last chunk:
   *
   * - `"final"`: nothing.
   * - `"open"`: more may be written, but this run will not wait for it.
   * - `"growing"`: this run will read on, and the writer may be in the middle of something.
   * - `"quiet"`: this run will read on, and the writer has paused.
   */
  ending: "final" | "open" | "growing" | "quiet";
  repeats: Repeats;
  /** Whether any line has a known head (see scan/head.ts). Undefined until a line is scanned. */
  hasHead?: boolean;
}
