/** A function or tag that receives entries. */
export interface Subscriber {
  /** `"mypack:on_log"` for a function, `"#mypack:on_log"` for a tag. */
  id: string;
  /** Whether the game reports it if it is missing, and drops the tag that names it. Default false. */
  required?: boolean;
}

/** The keys of `loggr.config.json`. Each is optional. */
export interface Config {
  /** Who receives each entry, in order. */
  subscribers?: (string | Subscriber)[];
  /** The folder to build, which is itself the pack. Default `"dist"`. */
  out?: string;
  /** The version that loggr shows in game, as `X.Y.Z`. Default: its real version. */
  version?: string;
}

/** The folder that is built when nothing names another. */
export const DEFAULT_OUT = "dist";
