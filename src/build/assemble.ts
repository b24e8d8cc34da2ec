import type { Pack } from "../pack/pack.ts";
import { VERSION } from "../version.ts";
import type { Config } from "./config.ts";
import { stamp } from "./stamp.ts";
import { subscribe } from "./subscribers.ts";

/** What a build reads from disk. */
export interface Sources {
  datapack: Pack;
}

/** Turns the sources into the pack that `config` asks for. It touches no disk. */
export function assemble(sources: Sources, config: Config): { pack: Pack; warnings: string[] } {
  const stamped = stamp(sources.datapack, config.version ?? VERSION);
  return { pack: subscribe(stamped, config.subscribers ?? []), warnings: [] };
}
