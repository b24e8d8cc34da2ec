import { isSamePath } from "../disk/paths.ts";
import { dirname, isAbsolute, relative, resolve } from "../std/path.ts";

/**
 * The folder in which the user typed the command. `deno task` changes to loggr's own folder, and
 * stores the user's folder in INIT_CWD. If the working folder is not loggr's, INIT_CWD was set by
 * some other tool, and is ignored.
 */
function userFolder(): string {
  const here = import.meta.dirname;
  const inProject = here !== undefined && isSamePath(dirname(dirname(here)), Deno.cwd());
  return (inProject && Deno.env.get("INIT_CWD")) || Deno.cwd();
}

/** The absolute form of a typed path. It expands `~`, which shells on Windows do not. */
export function userPath(typed: string): string {
  const variable = Deno.build.os === "windows" ? "USERPROFILE" : "HOME";
  const home = /^~[\\/]/.test(typed) ? Deno.env.get(variable) : undefined;
  return home ? resolve(home, typed.slice(2)) : resolve(userFolder(), typed);
}

/** A path as the user would type it: relative if it lies in or under their folder. */
export function showPath(path: string): string {
  const way = relative(userFolder(), path);
  return way.startsWith("..") || isAbsolute(way) ? path : way || ".";
}
