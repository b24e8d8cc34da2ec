import type { Pack } from "../pack/pack.ts";
import { VERSION } from "../version.ts";
import { includedAddons, selectAddons } from "./addons.ts";
import type { Config } from "./config.ts";
import { configureAddons } from "./configure_addons.ts";
import { stamp } from "./stamp.ts";
import { subscribe } from "./subscribers.ts";

/** What a build reads from disk. */
export interface Sources {
  datapack: Pack;
}

/** Turns the sources into the pack that `config` asks for. It touches no disk. */
export function assemble(sources: Sources, config: Config): { pack: Pack; warnings: string[] } {
  const addons = includedAddons(config.addons);
  let pack = selectAddons(sources.datapack, addons);
  pack = configureAddons(pack, config, addons);
  pack = stamp(pack, config.version ?? VERSION);
  return { pack: subscribe(pack, config.subscribers ?? []), warnings: [] };
}
