import { LoggrError } from "../error.ts";
import { basename, join, resolve } from "../std/path.ts";
import { listSome } from "../text/count.ts";
import { exists, ifReadable } from "./access.ts";
import { foldersAbove } from "./paths.ts";
import {
  allSaves,
  displayName,
  isInstance,
  isWorld,
  officialSaves,
  savesIn,
  savesOfInstance,
} from "./saves.ts";
import { isServer, serverOf, serverWorld } from "./server.ts";

const MOST_LISTED = 50;

/**
 * Finds a world's folder. `given` is what the user typed: the world's folder, its server's folder,
 * or the name of a save. `path` is `given` resolved as a path.
 */
export function findWorld(given: string, path: string = resolve(given)): string {
  const folder = isServer(path) ? serverWorld(path) : path;
  // A folder that only looks like a world must not hide a save of the same name.
  const isCertain = /[\\/]/.test(given) || exists(join(folder, "level.dat"));
  if (isCertain && isWorld(folder)) return folder;

  // The official launcher's saves are matched first, and by their folder's name. Then installing
  // another launcher, or renaming a world in the game, cannot change which of them a name finds.
  const official = officialSaves();
  const save = official.find((save) => basename(save) === given) ??
    official.find((save) => sameName(basename(save), given));
  if (save) return save;
  if (isWorld(folder)) return folder;

  const saves = allSaves();
  const named = saves.filter((save) =>
    sameName(basename(save), given) || sameName(displayName(save), given)
  );
  if (named.length === 1) return named[0];
  if (named.length > 1) {
    throw new LoggrError(
      `Several saves are called "${given}"; give the path of one: ${listSome(named, MOST_LISTED)}`,
    );
  }
  throw new LoggrError(`Cannot find the world "${given}": ${whyNoWorld(folder, saves)}`);
}

/**
 * The world that `folder` is only a part of, such as a dimension. Paper keeps two dimensions beside
 * the world, in `WORLD_nether` and `WORLD_the_end`.
 */
export function worldAround(folder: string): string | undefined {
  const main = folder.replace(/_(nether|the_end)$/, "");
  if (main !== folder && serverOf(folder) && hasLevelDat(main)) return main;
  return hasLevelDat(folder) ? undefined : foldersAbove(folder).find(hasLevelDat);
}

/** Whether `folder` has a level.dat. Without permission to look, the answer is no. */
export function hasLevelDat(folder: string): boolean {
  return ifReadable(() => exists(join(folder, "level.dat"))) ?? false;
}

function sameName(a: string | undefined, b: string): boolean {
  return a?.normalize().toLowerCase() === b.normalize().toLowerCase();
}

function whyNoWorld(folder: string, saves: string[]): string {
  if (isInstance(folder)) {
    const own = savesOfInstance(folder);
    const choice = own.length > 0
      ? `Give one of its saves: ${listSome(own, MOST_LISTED)}`
      : "It has no saves yet";
    return `${folder} is a launcher's instance, not a world. ${choice}`;
  }
  if (!exists(folder)) return `${folder} does not exist. ${listSaves(saves)}`;
  const inside = savesIn(folder).filter((world) => exists(join(world, "level.dat")));
  const choice = inside.length > 0
    ? `Give a world in it: ${listSome(inside, MOST_LISTED)}`
    : listSaves(saves);
  return `${folder} has no level.dat. ${choice}`;
}

function listSaves(saves: string[]): string {
  if (saves.length === 0) return "There are no saves in the launchers' usual places";
  const names = saves.map((save) => {
    const [name, shown] = [basename(save), displayName(save)];
    return shown === undefined || shown === name ? name : `${name} ("${shown}")`;
  });
  return `The saves are: ${listSome([...new Set(names)], MOST_LISTED)}`;
}
