import { pathInside } from "../disk/contains.ts";
import { applyChanges } from "../disk/transaction.ts";
import { LoggrError } from "../error.ts";
import { packFiles } from "../pack/pack.ts";
import { planFolder } from "../pack/write.ts";
import { resolve } from "../std/path.ts";
import { assemble } from "./assemble.ts";
import { type Config, DEFAULT_OUT } from "./config.ts";
import { CONFIG_KEYS } from "./config_rules.ts";
import { DATAPACK_FOLDER, readDatapack } from "./datapack.ts";
import { check, object } from "./rules.ts";

/** Builds the datapack, and returns the folder that holds it. */
export async function build(options: Config = {}): Promise<string> {
  check(object(CONFIG_KEYS), options, "");
  const out = resolve(options.out ?? DEFAULT_OUT);
  if (DATAPACK_FOLDER && pathInside(DATAPACK_FOLDER, out) !== undefined) {
    throw new LoggrError(`Cannot build into ${out}: it is part of loggr's own sources`);
  }
  const { pack } = assemble({ datapack: await readDatapack() }, options);
  applyChanges([planFolder(out, packFiles(pack))]);
  return out;
}
