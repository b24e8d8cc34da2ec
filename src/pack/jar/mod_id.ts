import { LoggrError } from "../../error.ts";
import { identify } from "../identity.ts";
import type { Pack } from "../pack.ts";
import { isForgeLike, type Loader } from "./mod_options.ts";

/** The ids of the loaders' own mods, each with the loaders that have it. */
export const LOADER_MODS: Map<string, Loader[]> = new Map([
  ["fabric", ["fabric", "quilt"]],
  ["fabric-api", ["fabric", "quilt"]],
  ["fabricloader", ["fabric", "quilt"]],
  ["quilt_loader", ["quilt"]],
  ["forge", ["forge"]],
  ["neoforge", ["neoforge"]],
]);

/** Forge and NeoForge make a Java module of each mod, and a module's name cannot be a keyword. */
const JAVA_KEYWORDS = (
  "abstract assert boolean break byte case catch char class const continue default do double " +
  "else enum extends false final finally float for goto if implements import instanceof int " +
  "interface long native new null package private protected public return short static strictfp " +
  "super switch synchronized this throw throws transient true try void volatile while"
).split(" ");

/** An id for the jar of `pack` that every loader takes. */
export function defaultModId(pack: Pack): string {
  const id = identify(pack);
  const isUsable = /^[a-z]./.test(id) && !isReserved(id) && !JAVA_KEYWORDS.includes(id);
  return (isUsable ? id : `pack_${id}`).slice(0, 64);
}

/** Refuses an id that the jar cannot have on `loader`. */
export function checkOwnId(id: string, loader: Loader): void {
  if (isReserved(id)) {
    throw new LoggrError(`the id "${id}" belongs to the game or a loader; choose another`);
  }
  if (isForgeLike(loader) && JAVA_KEYWORDS.includes(id)) {
    throw new LoggrError(`${loader} rejects the id "${id}", a keyword of Java; choose another`);
  }
  checkSpelling(id, loader, "id", `leave ${loader} out of mod.loaders`);
}

/** Refuses a dependency whose id is not a valid mod id on `loader`. */
export function checkDependencyId(id: string, loader: Loader): void {
  checkSpelling(id, loader, "dependency", 'give it its own "loaders"');
}

function isReserved(id: string): boolean {
  return id === "minecraft" || id === "java" || LOADER_MODS.has(id);
}

function checkSpelling(id: string, loader: Loader, what: string, otherFix: string): void {
  const hyphen = isForgeLike(loader) ? "" : "-";
  if (new RegExp(`^[a-z][a-z0-9_${hyphen}]{1,63}$`).test(id)) return;
  throw new LoggrError(
    `${loader} rejects the ${what} "${id}"; use 2 to 64 of a-z, 0-9${hyphen && ", -"} and _, ` +
      `starting with a letter, or ${otherFix}`,
  );
}
