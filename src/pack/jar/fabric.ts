// The metadata files of Fabric and of its relative, Quilt.
import type { JsonObject } from "../../text/json.ts";
import type { ModInfo } from "./mod_info.ts";

/** The content of fabric.mod.json. */
export function fabricJson(mod: ModInfo): JsonObject {
  const { id, version, name, description, authors, contributors, contact, license, icon } = mod;
  const versions = (required: boolean) =>
    Object.fromEntries(
      withFabricApi(mod).filter((one) => one.required === required)
        .map(({ id, version }) => [id, version]),
    );
  return {
    schemaVersion: 1,
    ...{ id, version, name, description, authors, contributors, contact, license, icon },
    depends: versions(true),
    suggests: versions(false),
    // Fabric has no field for credits.
    custom: mod.credits === undefined ? undefined : { credits: mod.credits },
  };
}

/** The content of quilt.mod.json. */
export function quiltJson(mod: ModInfo): JsonObject {
  const { id, version, name, description, contact, license, icon } = mod;
  const contributors = Object.fromEntries([
    ...(mod.contributors ?? []).map((person) => [person, "Contributor"]),
    ...(mod.authors ?? []).map((person) => [person, "Author"]),
  ]);
  return {
    schema_version: 1,
    quilt_loader: {
      group: "datapack",
      id,
      version,
      intermediate_mappings: "net.fabricmc:intermediary",
      metadata: { name, description, contributors, contact, license, icon },
      depends: withFabricApi(mod).map(({ id, version, required }) => ({
        id,
        versions: quiltVersions(version),
        optional: !required,
      })),
    },
  };
}

/** Without Fabric API these loaders start the mod, but ignore its data. */
function withFabricApi({ dependencies }: ModInfo): ModInfo["dependencies"] {
  const given = dependencies.find(({ id }) => id === "fabric-api");
  const others = dependencies.filter((dependency) => dependency !== given);
  return [{ id: "fabric-api", version: given?.version ?? "*", required: true }, ...others];
}

// To Quilt, a bare version also admits later ones.
function quiltVersions(range: string): unknown {
  if (range.includes(" ")) return { all: range.split(" ") };
  return /^\d/.test(range) ? `=${range}` : range;
}
