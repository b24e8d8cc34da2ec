import { pathInside } from "../disk/contains.ts";
import { dirname, isAbsolute, relative } from "../std/path.ts";

/**
 * The folder in which the user typed the command. `deno task` moves to loggr's own folder and
 * leaves the user's in INIT_CWD. Anywhere else that variable is some other tool's leftover.
 */
export function userFolder(): string {
  const here = import.meta.dirname;
  const inProject = here !== undefined && pathInside(dirname(dirname(here)), Deno.cwd()) === "";
  return (inProject && Deno.env.get("INIT_CWD")) || Deno.cwd();
}

/** A path as the user would type it: relative if it lies in or under their folder. */
export function showPath(path: string): string {
  const way = relative(userFolder(), path);
  return way.startsWith("..") || isAbsolute(way) ? path : way || ".";
}
