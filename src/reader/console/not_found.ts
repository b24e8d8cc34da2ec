// For when there is nothing to read: why, and what to do.
import { ifReadable, inspect } from "../../disk/access.ts";
import { readPart } from "../../disk/read_part.ts";
import { RELOAD } from "../../disk/server.ts";
import { join } from "../../std/path.ts";
import { undecoded } from "../../text/encoding.ts";
import { hasAddon } from "../addon.ts";
import { LATEST, logsOfWorld, type Place } from "./input/locate.ts";
import { pipeName } from "./input/pipe.ts";
import { find } from "./scan/find.ts";

const NAMESPACE = "loggr.console";
const END_BYTES = 2 ** 22;

/** Explains why the logs of `place` have no entry from the date `since` on. */
export function whyNoEntries(
  place: Place,
  since?: string,
  { hasMetDamage, hasMetHead }: { hasMetDamage?: boolean; hasMetHead?: boolean } = {},
): string {
  const where = "pipe" in place
    ? pipeName(place.pipe)
    : "file" in place
    ? place.file
    : place.folder;
  const none = `There are no entries in ${where}${since ? ` since ${since}` : ""}`;
  if (hasMetHead === false) {
    return `No line in ${where} starts in a way that is understood, such as "[12:00:00] ` +
      `[Server thread/INFO]: ". The game's own logs/latest.log should work`;
  }
  if (hasMetDamage) return `${none} that can be read`;
  const world = "world" in place ? place.world : undefined;
  if (world && hasAddon(world, NAMESPACE)) {
    return `${none}. The console add-on is installed, so run ${RELOAD} if it is new, log something, ` +
      "and check console.level and /function loggr.levels:list";
  }
  return world
    ? `${none}. There is no console add-on in the datapacks of ${world}; build with --with console`
    : `${none}. Only the console add-on writes them; build with --with console`;
}

/** Whether the console add-on seems to be at work in `world`, from a pack or from a mod. */
export function logsToConsole(world: string): boolean {
  // The command may have permission to read only the world, and a hint is not worth an error.
  return ifReadable(() => {
    if (hasAddon(world, NAMESPACE)) return true;
    const folder = logsOfWorld(world);
    const info = folder && inspect(join(folder, LATEST));
    if (!info || !info.isFile) return false;
    const end = readPart(join(folder, LATEST), Math.max(0, info.size - END_BYTES), END_BYTES);
    return find(undecoded(end), true).findings.some(({ kind }) => kind === "record");
  }) ?? false;
}
