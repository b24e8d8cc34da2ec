import { LoggrError } from "../error.ts";
import { join, resolve } from "../std/path.ts";
import { listSome } from "../text/count.ts";
import { tryDecode } from "../text/encoding.ts";
import { inspect, readFile, readFolder } from "./access.ts";

/**
 * Finds a world, given its folder, its server's folder, or the name of a save. `path` is where
 * `given` leads if it is a path.
 */
export function findWorld(given: string, path: string = resolve(given)): string {
  const folder = inspect(join(path, "server.properties")) ? serverWorld(path) : path;
  // A folder that only looks like a world must not hide a save of the same name.
  const isCertain = /[\\/]/.test(given) || inspect(join(folder, "level.dat"));
  if (isCertain && isWorld(folder)) return folder;

  const saves = savesFolder(Deno.build.os, (name) => Deno.env.get(name));
  const names = saves && inspect(saves)?.isDirectory
    ? readFolder(saves).map(({ name }) => name).filter((name) => isWorld(join(saves, name)))
    : [];
  const save = names.find((name) => name === given) ??
    names.find((name) => name.normalize().toLowerCase() === given.normalize().toLowerCase());
  if (save) return join(saves!, save);
  if (isWorld(folder)) return folder;

  const problem = inspect(folder) ? `${folder} has no level.dat` : `${folder} does not exist`;
  const known = names.length > 0
    ? `The saves in ${saves} are: ${listSome(names, 50)}`
    : `There are no saves in ${saves ?? "the usual place"}`;
  throw new LoggrError(`Cannot find the world "${given}": ${problem}. ${known}`);
}

/** Where the official launcher keeps saves on the system `os`. */
export function savesFolder(
  os: string,
  variable: (name: string) => string | undefined,
): string | undefined {
  const base = variable(os === "windows" ? "APPDATA" : "HOME");
  const game = os === "darwin" ? ["Library", "Application Support", "minecraft"] : [".minecraft"];
  return base && join(base, ...game, "saves");
}

// A copy of just the part that matters is a world too. A datapack also has `data`, but is none.
function isWorld(folder: string): boolean {
  const has = (name: string) => inspect(join(folder, name)) !== undefined;
  return has("level.dat") || has("datapacks") || (has("data") && !has("pack.mcmeta"));
}

function serverWorld(server: string): string {
  const bytes = readFile(join(server, "server.properties"));
  const properties = tryDecode(bytes) ?? new TextDecoder("latin1").decode(bytes);
  const escaped = /^[ \t]*level-name[ \t]*[=:][ \t]*(.+)/m.exec(properties)?.[1] ?? "world";
  const name = escaped.replace(
    /\\(?:u([\da-f]{4})|(.))/gi,
    (_, code, char) => char ?? String.fromCharCode(parseInt(code, 16)),
  );
  return resolve(server, name);
}
