// Whether the game will load an output from where it is put.
import { foldersAbove, isNamed, isSamePath } from "../disk/paths.ts";
import { runsGame } from "../disk/saves.ts";
import { hasLevelDat, worldAround } from "../disk/world.ts";
import { LoggrError } from "../error.ts";
import type { Warn } from "../pack/pack.ts";
import type { Plan } from "../pack/write.ts";
import { dirname, join } from "../std/path.ts";
import { listSome } from "../text/count.ts";

/** A place that a build writes to. */
export interface Output {
  /** `"world"` is the folder `datapacks/loggr` in a world. */
  kind: "folder" | "zip" | "jar" | "world";
  /** Its absolute path. */
  path: string;
}

/**
 * Folders directly in a game's or server's folder, which users mistake for a world's `datapacks`.
 */
const NOT_FOR_DATAPACKS = ["datapacks", "mods", "plugins", "resourcepacks", "saves"];

/**
 * Throws if `path`, which is to become the pack, is a folder where the game looks for packs or
 * mods.
 */
export function checkFolder(path: string): void {
  if (!isDatapacks(path) && !isBesideGame(path)) return;
  throw new LoggrError(
    `Cannot build into ${path}: that folder would itself become the pack, and the game would not ` +
      "load it; use --world, or a new folder inside a world's datapacks",
  );
}

/** Warns of outputs that the game will not load, and of stray files in their folders. */
export function checkSurroundings(outputs: Output[], plans: Plan[], warn: Warn): void {
  const paths = outputs.map(({ path }) => path);
  for (const { folder, foreign } of plans) {
    const strays = foreign.filter((path) =>
      !paths.some((output) => isSamePath(output, join(folder, path)))
    );
    if (strays.length === 0) continue;
    warn(`${folder} also holds files that no build made, left as they are: ${listSome(strays)}`);
  }
  // If the game loads one output, the other outputs are copies to keep or to publish.
  for (const { kind, path } of outputs.some(isLoaded) ? [] : outputs) {
    if (kind === "world") {
      const world = worldAround(dirname(dirname(path)));
      warn(`The game will not load ${path}, as it takes datapacks only from the world ${world}`);
    } else if (isNearlyLoaded(path)) {
      const place = kind === "jar" ? "the mods folder" : "a world's datapacks folder";
      warn(`The game will not load ${path} from there; it must lie directly in ${place}`);
    }
  }
}

/** Whether the game loads an output from where it is. */
export function isLoaded({ kind, path }: Output): boolean {
  const folder = dirname(path);
  if (kind === "jar") return isNamed(folder, "mods") && isBesideGame(folder);
  return kind === "world" ? !worldAround(dirname(folder)) : isDatapacks(folder);
}

/** Whether `path` looks meant to be loaded: it is in a world, or in a folder of the game's. */
function isNearlyLoaded(path: string): boolean {
  return foldersAbove(path).some((folder) => hasLevelDat(folder) || isBesideGame(folder));
}

function isDatapacks(folder: string): boolean {
  return isNamed(folder, "datapacks") && hasLevelDat(dirname(folder));
}

function isBesideGame(folder: string): boolean {
  return NOT_FOR_DATAPACKS.some((name) => isNamed(folder, name)) && runsGame(dirname(folder));
}
