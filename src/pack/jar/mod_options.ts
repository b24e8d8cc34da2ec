/** A mod loader that a jar can carry metadata for. */
export type Loader = "fabric" | "quilt" | "forge" | "neoforge";

export const LOADERS: Loader[] = ["fabric", "quilt", "forge", "neoforge"];

/** Whether `loader` is of Forge's family, rather than of Fabric's. */
export function isForgeLike(loader: Loader): boolean {
  return loader === "forge" || loader === "neoforge";
}

/** Another mod that the jar needs. */
export interface Dependency {
  /** `"*"` (the default), `"1.2.0"`, `"1.2.x"`, `">=1.2"`, `"<2"` or `">=1.2 <2"`. */
  version?: string;
  /** Whether the jar refuses to load without this dependency. Default true. */
  required?: boolean;
  /**
   * The loaders on which the dependency applies. Default: all, but a loader's own mod, such as
   * `fabric-api` or `neoforge`, applies only on the loaders that have it.
   */
  loaders?: Loader[];
}

/** What a jar tells mod loaders. Each key is optional. */
export interface ModOptions {
  /** Default: made from the name or the namespace of the last merged pack, or `"loggr"`. */
  id?: string;
  /** The name in the list of mods. Default: the id. */
  name?: string;
  /** The mod's version, starting with a digit. Default: the version that loggr is stamped with. */
  version?: string;
  /** Who made it. */
  authors?: string[];
  /** Who helped. */
  contributors?: string[];
  /** Thanks, in free text. */
  credits?: string;
  /** Where to find the project. All but `email` are web addresses. */
  contact?: { homepage?: string; sources?: string; issues?: string; email?: string };
  /** Default: `"MIT"` for loggr alone, and `"All rights reserved"` with merged packs. */
  license?: string;
  /** Another spelling of `license`. */
  licence?: string;
  /** Other mods by their id, each with a version range or with details. */
  dependencies?: Record<string, string | Dependency>;
  /** The loaders to write metadata for. Default: all four. */
  loaders?: Loader[];
}
