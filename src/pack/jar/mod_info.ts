import { LoggrError } from "../../error.ts";
import { basename } from "../../std/path.ts";
import { isObject } from "../../text/json.ts";
import { ICON_FILE, type Pack } from "../pack.ts";
import type { Dependency, Loader, ModOptions } from "./mod_options.ts";

export const LOADERS: Loader[] = ["fabric", "quilt", "forge", "neoforge"];

/** The ids of the game and of the loaders themselves. */
const RESERVED_IDS = "minecraft java fabric fabricloader fabric-api quilt_loader forge neoforge"
  .split(" ");

/** All that one loader's metadata file says, with the defaults filled in. */
export interface ModInfo
  extends Pick<ModOptions, "authors" | "contributors" | "credits" | "contact"> {
  id: string;
  name: string;
  version: string;
  license: string;
  description: string;
  icon?: string;
  dependencies: { id: string; version: string; required: boolean }[];
}

/** Refuses ids that one of the chosen loaders would reject. */
export function checkModIds(mod: ModOptions): void {
  if (mod.id !== undefined && RESERVED_IDS.includes(mod.id)) {
    throw new LoggrError(`the id "${mod.id}" belongs to the game or a loader; choose another`);
  }
  for (const loader of mod.loaders ?? LOADERS) {
    const allowsHyphen = loader === "fabric" || loader === "quilt";
    const check = (id: string, what: string, otherFix: string) => {
      if (/^[a-z][a-z0-9_-]{1,63}$/.test(id) && (allowsHyphen || !id.includes("-"))) return;
      throw new LoggrError(
        `${loader} rejects the ${what} "${id}"; use 2 to 64 of a-z, 0-9${
          allowsHyphen ? ", -" : ""
        }` +
          ` and _, starting with a letter, or ${otherFix}`,
      );
    };
    if (mod.id !== undefined) check(mod.id, "id", `leave ${loader} out of mod.loaders`);
    for (const { id } of dependenciesOn(loader, mod)) {
      check(id, "dependency", 'give it its own "loaders"');
    }
  }
}

/** What to tell `loader` about `pack`. */
export function modInfo(
  pack: Pack,
  mod: ModOptions & { version: string; license: string },
  loader: Loader,
): ModInfo {
  const id = mod.id ?? idFromName(basename(pack.name));
  return {
    ...mod,
    id,
    name: mod.name ?? id,
    description: plainText(pack.metadata.description),
    icon: pack.files.has(ICON_FILE) ? ICON_FILE : undefined,
    dependencies: dependenciesOn(loader, mod),
  };
}

function dependenciesOn(loader: Loader, mod: ModOptions): ModInfo["dependencies"] {
  return Object.entries(mod.dependencies ?? {}).flatMap(([id, given]) => {
    const dependency: Dependency = typeof given === "string" ? { version: given } : given;
    const { version = "*", required = true, loaders = LOADERS } = dependency;
    return loaders.includes(loader) ? [{ id, version, required }] : [];
  });
}

/** An id that every loader takes, and that stays the same when "My Pack v1.2.zip" is updated. */
function idFromName(name: string): string {
  const words = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase()
    .replace(/([-_ ]v?\d[\d.]*?)?(\.zip|\.jar)?$/, "").match(/[a-z0-9]+/g) ?? [];
  const id = words.join("_");
  const isUsable = /^[a-z]./.test(id) && !RESERVED_IDS.includes(id);
  return (isUsable ? id : ["pack", ...words].join("_")).slice(0, 64);
}

/** The words of a text component. */
function plainText(component: unknown): string {
  if (Array.isArray(component)) return component.map(plainText).join("");
  if (!isObject(component)) return `${component ?? ""}`;
  return plainText([component.text ?? component.fallback ?? component.translate, component.extra]);
}
