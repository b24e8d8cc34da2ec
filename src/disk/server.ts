// A dedicated server's folder, vanilla or Paper.
import { dirname, join, resolve } from "../std/path.ts";
import { tryDecode } from "../text/encoding.ts";
import { exists, ifReadable, readFile } from "./access.ts";
import { foldersAbove } from "./paths.ts";

/** How messages tell users to reload. Up to 1.21.6, Paper's `/reload` reloads only plugins. */
export const RELOAD = "/reload (on Paper, /minecraft:reload)";

/** Whether a server runs in `folder`. */
export function isServer(folder: string): boolean {
  return exists(join(folder, "server.properties"));
}

/**
 * The folder of the server that `world` belongs to: the nearest server above `world` whose main
 * world lies in the same folder as `world`.
 */
export function serverOf(world: string): string | undefined {
  return foldersAbove(world).find((folder) =>
    ifReadable(() => isServer(folder) && dirname(serverWorld(folder)) === dirname(world))
  );
}

/** The folder of the world that the server in `server` runs. It need not exist yet. */
export function serverWorld(server: string): string {
  return resolve(server, worldContainer(server), levelName(server));
}

function levelName(server: string): string {
  const properties = readSettings(join(server, "server.properties"));
  const escaped = /^[ \t]*level-name[ \t]*[=:][ \t]*(.+)/m.exec(properties)?.[1] ?? "world";
  return escaped.replace(
    /\\(?:u([\da-f]{4})|(.))/gi,
    (_, code, char) => char ?? String.fromCharCode(parseInt(code, 16)),
  );
}

/** `settings.world-container` in Paper's bukkit.yml, which may be in either kind of quotes. */
function worldContainer(server: string): string {
  const file = join(server, "bukkit.yml");
  const line = /^[ \t]+world-container:[ \t]+(?:"(.*?)"|'(.*?)'|([^\s#].*?))[ \t]*(?:[ \t]#.*)?$/m;
  const [, double, single, bare] = line.exec(exists(file) ? readSettings(file) : "") ?? [];
  return double?.replace(/\\(.)/g, "$1") ?? single?.replaceAll("''", "'") ?? bare ?? ".";
}

/** Java reads a settings file that is not UTF-8 as Latin-1. */
function readSettings(file: string): string {
  const bytes = readFile(file);
  return tryDecode(bytes) ?? new TextDecoder("latin1").decode(bytes);
}
