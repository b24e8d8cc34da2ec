import { pathInside } from "../disk/paths.ts";
import { findWorld } from "../disk/world.ts";
import { LoggrError } from "../error.ts";
import { join, resolve } from "../std/path.ts";
import { type BuildOptions, DEFAULT_OUT } from "./config/types.ts";
import { DATAPACK_FOLDER } from "./datapack.ts";
import { checkFolder, type Output } from "./places.ts";

/** The files and folders that a build reads. */
export function inputsOf({ merge = [], icon }: BuildOptions): string[] {
  return [DATAPACK_FOLDER, ...merge, icon].filter((path) => path !== undefined);
}

/** The places that a build writes to. Throws if an output would overwrite an input. */
export function outputsOf(options: BuildOptions): Output[] {
  const { zip, jar, out = zip || jar ? undefined : DEFAULT_OUT } = options;
  const world = options.world && join(findWorld(options.world), "datapacks", "loggr");
  const folder = out && world && pathInside(world, out) === "" ? undefined : out;
  const outputs = Object.entries({ folder, zip, jar, world })
    .flatMap(([kind, path]) => path ? [{ kind, path: resolve(path) } as Output] : []);

  if (folder) checkFolder(resolve(folder));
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
