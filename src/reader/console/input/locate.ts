import { exists, ifReadable, inspect, readFolder } from "../../../disk/access.ts";
import { runsGame } from "../../../disk/saves.ts";
import { isServer, serverOf } from "../../../disk/server.ts";
import { isNamed, isSamePath, realPath } from "../../../disk/paths.ts";
import { findWorld, worldAround } from "../../../disk/world.ts";
import { LoggrError } from "../../../error.ts";
import { basename, dirname, join } from "../../../std/path.ts";
import { refuseArchive } from "../../archive.ts";
import type { Listed } from "./log_file.ts";
import { isPipe } from "./pipe.ts";

/** The file that the game is writing. */
export const LATEST = "latest.log";
const ROTATED = /^(\d{4}-\d\d-\d\d)-(\d+)\.log(\.gz)?$/;
const LOG_NAME = /\.log(\.gz)?$/i;
/** Launchers such as Prism keep the game's folder inside that of the instance. */
const WAYS_TO_LOGS = [".", "logs", "minecraft/logs", ".minecraft/logs"];

/** What the user named: a pipe, a file, or a folder of logs, with its world if that is known. */
export type Place = { pipe: string } | { file: string } | { folder: string; world?: string };

/** Whether `path` is a pipe, a log file or a folder of logs, and not a saved world. */
export function isLogPath(path: string): boolean {
  if (isPipe(path)) return true;
  const info = inspect(path);
  if (!info?.isDirectory) return LOG_NAME.test(path);
  const isGames = ["level.dat", "data", "datapacks", "server.properties"]
    .some((name) => exists(join(path, name)));
  return !isGames && (isNamed(path, "logs") || holdsLogs(path));
}

/** Finds the logs of a world, a server or an instance. `path` is `given` as a path. */
export function findLogs(given: string, path: string): Place {
  if (isPipe(path)) return { pipe: path };
  if (isNamed(path, "level.dat")) return findLogs(dirname(path), dirname(path));
  const info = inspect(path);
  if (info ? !info.isDirectory : isLogPath(path)) {
    refuseArchive(path);
    if (!/\.dat$/i.test(path)) return { file: path };
    throw new LoggrError(`${path} is a saved storage and no log file; leave out --console`);
  }
  if (isLogPath(path)) return { folder: path };
  if (!exists(join(path, "level.dat"))) {
    const folder = WAYS_TO_LOGS.map((way) => join(path, way)).find(holdsLogs);
    if (folder || runsGame(path)) {
      return { folder: folder ?? join(path, "logs"), world: worldOfServer(path) };
    }
  }
  const named = findWorld(given, path);
  const world = worldAround(named) ?? named;
  const folder = logsOfWorld(world);
  if (folder) return { folder, world };
  throw new LoggrError(
    `Cannot find the logs of ${world}: the game keeps them outside the world, in a folder "logs" ` +
      "beside server.properties or beside saves. Name that folder, or a log file",
  );
}

/** The log files in `folder`, oldest first. */
export function listLogs(folder: string): Listed[] {
  const names = new Set(
    (inspect(folder)?.isDirectory ? readFolder(folder) : []).map(({ name }) => name),
  );
  const rotated = [...names].flatMap((name) => {
    const [, day, number, gz] = ROTATED.exec(name) ?? [];
    // While the game compresses a log, the unfinished .gz lies beside the plain file.
    const isUnderWay = gz && names.has(name.slice(0, -gz.length));
    return day && !isUnderWay ? [{ path: join(folder, name), day, number: Number(number) }] : [];
  }).sort((a, b) => a.day === b.day ? a.number - b.number : a.day < b.day ? -1 : 1);
  return [...rotated, ...listOne(join(folder, LATEST))];
}

/** One file, with the day in its name if it has been rotated. A download may add " (1)". */
export function listOne(path: string): Listed[] {
  return exists(path) ? [{ path, day: /^(\d{4}-\d\d-\d\d)-\d+\b/.exec(basename(path))?.[1] }] : [];
}

export function noLogs(place: Exclude<Place, { pipe: string }>): LoggrError {
  if ("file" in place) return new LoggrError(`There is no file ${place.file}`);
  const what = exists(place.folder) ? "are no log files in" : "is no folder";
  return new LoggrError(
    `There ${what} ${place.folder}. The game writes ${LATEST} there when it starts. ` +
      "If your launcher or host keeps the logs elsewhere, name that folder or a file",
  );
}

/**
 * Whether `path` has the name of a log of the game's, and lies in a game's `logs` folder or in the
 * folder that `place` reads. The file need not exist.
 */
export function isGamesLog(path: string, place?: Place): boolean {
  const read = place && ("file" in place ? dirname(place.file) : "folder" in place && place.folder);
  // `path` may be a link, so check both the link and its target.
  return [path, realPath(path)].some((file) => {
    const [folder, name] = [dirname(file), basename(file).toLowerCase()];
    if (![LATEST, "debug.log"].includes(name) && !ROTATED.test(name)) return false;
    const isGames = isNamed(folder, "logs") && ifReadable(() => runsGame(dirname(folder)));
    return isNamed(file, name) && (isGames || (read && isSamePath(folder, read)));
  });
}

/** The folder in which the game that runs `world` keeps its logs, if that can be told. */
export function logsOfWorld(world: string): string | undefined {
  // The game's folder is two levels above a save, and one or more above a server's world.
  const above = [dirname(world), dirname(dirname(world))];
  const home = above.find((folder) => runsGame(folder) || holdsLogs(join(folder, "logs"))) ??
    serverOf(world);
  return home && join(home, "logs");
}

/** The world of the server in `folder`, unless it is not made yet or only the logs were copied. */
function worldOfServer(folder: string): string | undefined {
  if (isServer(folder)) return ifReadable(() => findWorld(folder));
}

function holdsLogs(folder: string): boolean {
  return listLogs(folder).length > 0;
}
