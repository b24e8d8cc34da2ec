import { inspect, readFolder } from "../disk/access.ts";
import { pathInside } from "../disk/contains.ts";
import { findWorld } from "../disk/world.ts";
import { LoggrError } from "../error.ts";
import { MANIFEST_FILE } from "../pack/litter.ts";
import type { Warn } from "../pack/pack.ts";
import type { Plan } from "../pack/write.ts";
import { dirname, join, resolve } from "../std/path.ts";
import { listSome } from "../text/count.ts";
import { type BuildOptions, DEFAULT_OUT } from "./config/types.ts";
import { DATAPACK_FOLDER } from "./datapack.ts";

/** A place that a build writes to. */
export interface Output {
  /** `"world"` is the folder `datapacks/loggr` in a world. */
  kind: "folder" | "zip" | "jar" | "world";
  /** Its absolute path. */
  path: string;
}

/** The files and folders that a build reads. */
export function inputsOf({ merge = [], icon }: BuildOptions): string[] {
  return [DATAPACK_FOLDER, ...merge, icon].filter((path) => path !== undefined);
}

/** The places that a build writes to. Refuses one that would overwrite what the build reads. */
export function outputsOf(options: BuildOptions): Output[] {
  const { zip, jar, out = zip || jar ? undefined : DEFAULT_OUT } = options;
  const world = options.world && join(findWorld(options.world), "datapacks", "loggr");
  const folder = out && world && pathInside(world, out) === "" ? undefined : out;
  const outputs = Object.entries({ folder, zip, jar, world })
    .flatMap(([kind, path]) => path ? [{ kind, path: resolve(path) } as Output] : []);

  for (const { path } of outputs) {
    if (DATAPACK_FOLDER && pathInside(DATAPACK_FOLDER, path) !== undefined) {
      throw new LoggrError(`Cannot build into ${path}: it is part of loggr's own sources`);
    }
    const input = inputsOf(options).find((input) => pathInside(path, input) !== undefined);
    if (input) {
      throw new LoggrError(
        `Cannot build into ${path}: the build reads ${input}; choose another place`,
      );
    }
  }
  return outputs;
}

/** Warns of what the outputs now stand beside: strangers' files, and a second loggr in the world. */
export function checkSurroundings(outputs: Output[], plans: Plan[], warn: Warn): void {
  const paths = outputs.map(({ path }) => path);
  for (const { folder, foreign } of plans) {
    const strays = foreign.filter((path) => !paths.includes(join(folder, path)));
    if (strays.length === 0) continue;
    warn(`${folder} also holds files that no build made, left as they are: ${listSome(strays)}`);
  }
  const installed = outputs.find(({ kind }) => kind === "world")?.path;
  for (const { name } of installed ? readFolder(dirname(installed)) : []) {
    const other = join(installed!, "..", name);
    if (name.toLowerCase() === "loggr" || !inspect(join(other, MANIFEST_FILE))) continue;
    warn(`${other} is another build of loggr, which also runs; remove it if this one replaces it`);
  }
}
