import { listSome } from "../../text/count.ts";
import { encode } from "../../text/encoding.ts";
import { encodeJson } from "../../text/json.ts";
import { type Files, type Pack, packFiles, type Warn } from "../pack.ts";
import { fabricJson, quiltJson } from "./fabric.ts";
import { forgeToml } from "./forge.ts";
import { type Mod, type ModInfo, modInfo } from "./mod_info.ts";
import { type Loader, LOADERS } from "./mod_options.ts";

const METADATA: Record<Loader, { path: string; write(mod: ModInfo): Uint8Array }> = {
  fabric: { path: "fabric.mod.json", write: (mod) => encodeJson(fabricJson(mod)) },
  quilt: { path: "quilt.mod.json", write: (mod) => encodeJson(quiltJson(mod)) },
  forge: { path: "META-INF/mods.toml", write: (mod) => encode(forgeToml(mod, "forge")) },
  neoforge: {
    path: "META-INF/neoforge.mods.toml",
    write: (mod) => encode(forgeToml(mod, "neoforge")),
  },
};

/** Where a jar has the metadata of each loader. */
export const METADATA_PATHS: string[] = Object.values(METADATA).map(({ path }) => path);

/** The files of a mod jar: the pack's files, and a metadata file for each loader. */
export function jarFiles(
  pack: Pack,
  mod: Mod,
  warn: Warn,
): Files {
  // Forge and NeoForge also give the jar to the client, as a resource pack.
  const files = packFiles(pack, { alsoResources: true });
  const replaced: string[] = [];
  for (const loader of new Set(mod.loaders ?? LOADERS)) {
    const { path, write } = METADATA[loader];
    if (files.has(path)) replaced.push(path);
    files.set(path, write(modInfo(pack, mod, loader)));
  }
  if (replaced.length > 0) {
    warn(`In the jar, the config's mod takes the place of a merged pack's ${listSome(replaced)}`);
  }
  const code = [...files.keys()].filter((path) => path.endsWith(".class"));
  if (code.length > 0) {
    warn(
      `A merged pack has Java code (${listSome(code)}). NeoForge refuses a jar with the code of ` +
        'a mod that it does not declare; leave it out with --exclude "*.class"',
    );
  }
  return files;
}
