import type { Threshold } from "../../entry/level.ts";
import type { ModOptions } from "../../pack/jar/mod_options.ts";
import type { FilterPattern } from "../../pack/metadata.ts";

/** An optional part of the datapack. `chat`, `history` and `console` bring in `levels`. */
export type Addon = "levels" | "chat" | "history" | "console" | "quick";

/** A function or tag that receives entries. */
export interface Subscriber {
  /** `"mypack:on_log"` for a function, `"#mypack:on_log"` for a tag. */
  id: string;
  /**
   * If true and the subscriber is missing, the game reports an error and drops the whole tag that
   * lists the subscriber. Default false.
   */
  required?: boolean;
  /** Passes only entries from this source and the sources below it: `db` covers `db.users`. */
  source?: string;
  /** Passes only entries of this level or a more severe level. */
  level?: Threshold;
}

/** The keys of `loggr.config.json`. Each is optional. */
export interface Config {
  /** The functions and tags that receive each entry, in the order in which they run. */
  subscribers?: (string | Subscriber)[];
  /** The add-ons to include. Default: none. */
  addons?: Addon[];
  /** The starting threshold of each source, such as `{"": "info", "db": "debug"}`. */
  levels?: Record<string, Threshold>;
  /** The pattern of a line in chat. Default `"[%p] %n: %m %e"`. */
  chat?: { format?: string };
  /** How many entries history keeps, up to 10,000. */
  history?: { capacity?: number };
  /** The settings of the console add-on, which writes entries to the game's log. */
  console?: {
    /** A threshold for the console alone, applied on top of `levels`. Default `"all"`. */
    level?: Threshold;
    /**
     * The most debug and info entries to write in 20 ticks, up to 10,000. Warnings have a separate
     * limit of the same size, and so do critical entries.
     */
    limit?: number;
  };
  /** The folder to build, which is itself the pack. Default `"dist"`. */
  out?: string;
  /** The version that loggr shows in game, as `X.Y.Z`. Default: its real version. */
  version?: string;
  /** The pack's description: text or a text component. Default: that of the last pack. */
  description?: string | object;
  /** The path of a PNG for the pack list. Default: the icon of the last pack that has an icon. */
  icon?: string;
  /**
   * The lowest and the highest data pack format to declare. Default: the formats that all the packs
   * support.
   */
  formats?: [number | [number, number], number | [number, number]];
  /** Files that the game is to hide in packs loaded before this pack, as in pack.mcmeta. */
  filter?: { block: FilterPattern[] };
  /** Other packs, each a folder or a zip, to merge in this order after loggr. */
  merge?: string[];
  /** Files of the merged packs to leave out, as globs for their path inside the pack. */
  exclude?: string[];
  /** What a jar tells mod loaders. */
  mod?: ModOptions;
}

/** What to build and where. Relative paths start at the working directory. */
export interface BuildOptions extends Config {
  /** A zip to write. If `zip` or `jar` is given, the folder is built only if `out` is given too. */
  zip?: string;
  /** A mod jar to write. */
  jar?: string;
  /**
   * A world to install the pack in as well: the world's folder, its server's folder, or the name of
   * a save.
   */
  world?: string;
}

/** The folder to build when neither the config nor a flag names an output. */
export const DEFAULT_OUT = "dist";
