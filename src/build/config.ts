import type { Threshold } from "../entry/level.ts";

/** An optional part of the datapack. `chat` and `history` bring in `levels`. */
export type Addon = "levels" | "chat" | "history" | "quick";

/** A function or tag that receives entries. */
export interface Subscriber {
  /** `"mypack:on_log"` for a function, `"#mypack:on_log"` for a tag. */
  id: string;
  /** Whether the game reports it if it is missing, and drops the tag that names it. Default false. */
  required?: boolean;
  /** It receives only entries from this source and those below it: `db` covers `db.users`. */
  source?: string;
  /** It receives only entries of this level or a more severe one. */
  level?: Threshold;
}

/** The keys of `loggr.config.json`. Each is optional. */
export interface Config {
  /** Who receives each entry, in order. */
  subscribers?: (string | Subscriber)[];
  /** The add-ons to include. Default: none. */
  addons?: Addon[];
  /** The starting threshold of each source, such as `{"": "info", "db": "debug"}`. */
  levels?: Record<string, Threshold>;
  /** The pattern of a line in chat. Default `"[%p] %n: %m %e"`. */
  chat?: { format?: string };
  /** How many entries history keeps, up to 10,000. Default 1000. */
  history?: { capacity?: number };
  /** The folder to build, which is itself the pack. Default `"dist"`. */
  out?: string;
  /** The version that loggr shows in game, as `X.Y.Z`. Default: its real version. */
  version?: string;
}

/** The folder that is built when nothing names another. */
export const DEFAULT_OUT = "dist";
