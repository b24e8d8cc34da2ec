import { explain, LoggrError } from "../../error.ts";
import { isObject } from "../../text/json.ts";
import { ICON_FILE, type Pack } from "../pack.ts";
import { LOADER_MODS } from "./mod_id.ts";
import {
  type Dependency,
  isForgeLike,
  type Loader,
  LOADERS,
  type ModOptions,
} from "./mod_options.ts";
import { checkSemantic, parseVersionRange, type VersionRange } from "./version_range.ts";

/** The options of a jar, with values for the three keys that every loader requires. */
export type Mod = ModOptions & { id: string; version: string; license: string };

/** All that one loader's metadata file says, with the defaults filled in. */
export interface ModInfo
  extends Pick<ModOptions, "authors" | "contributors" | "credits" | "contact"> {
  id: string;
  name: string;
  version: string;
  license: string;
  description: string;
  icon?: string;
  dependencies: { id: string; range: VersionRange; required: boolean }[];
}

/** What to tell `loader` about `pack`. */
export function modInfo(pack: Pack, mod: Mod, loader: Loader): ModInfo {
  return {
    ...mod,
    name: mod.name ?? mod.id,
    description: plainText(pack.metadata.description),
    icon: pack.files.has(ICON_FILE) ? ICON_FILE : undefined,
    dependencies: dependenciesOn(loader, mod),
  };
}

/** The dependencies that apply on `loader`. Throws on a version range that `loader` cannot use. */
export function dependenciesOn(loader: Loader, mod: ModOptions): ModInfo["dependencies"] {
  return Object.entries(mod.dependencies ?? {}).flatMap(([id, given]) => {
    const dependency: Dependency = typeof given === "string" ? { version: given } : given;
    const { version = "*", required = true, loaders = LOADER_MODS.get(id) ?? LOADERS } = dependency;
    if (!loaders.includes(loader)) return [];
    return explain(`the dependency "${id}"`, () => {
      // Catch a range written as "1.21-1.21.4". This is safe only for Minecraft's versions, since a
      // mod's real version may look like that: "1.21-2.0".
      const [, from, to] = id === "minecraft" && /^([\d.x]+)-(\d+\.[\d.x]+)$/i.exec(version) || [];
      if (to) throw new LoggrError(`"${version}" can never match; write ">=${from} <=${to}"`);
      const range = parseVersionRange(version);
      if (!isForgeLike(loader)) checkSemantic(range);
      return [{ id, range, required }];
    });
  });
}

/** The words of a text component. */
function plainText(component: unknown): string {
  if (Array.isArray(component)) return component.map(plainText).join("");
  if (!isObject(component)) return `${component ?? ""}`;
  return plainText([component.text ?? component.fallback ?? component.translate, component.extra]);
}
