// The metadata files of Fabric and of its relative, Quilt.
import type { JsonObject } from "../../text/json.ts";
import type { ModInfo } from "./mod_info.ts";
import { comparisons, type VersionRange } from "./version_range.ts";

/** The content of fabric.mod.json. */
export function fabricJson(mod: ModInfo): JsonObject {
  const { id, version, name, description, authors, contributors, contact, license, icon } = mod;
  const versions = (required: boolean) =>
    Object.fromEntries(
      withFabricApi(mod).filter((one) => one.required === required)
        .map(({ id, range }) => [id, range.exact ?? (comparisons(range).join(" ") || "*")]),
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
  const { id, version, name, description, contact, icon } = mod;
  // Quilt accepts a licence given as a string only if the string is exactly an SPDX id.
  const license = { name: mod.license, id: mod.license, url: "" };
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
      depends: withFabricApi(mod).map(({ id, range, required }) => ({
        id,
        versions: quiltVersions(range),
        optional: !required,
      })),
    },
  };
}

/**
 * The mod's dependencies, with Fabric API always required. Without Fabric API, Fabric and Quilt
 * start the mod but ignore its data.
 */
function withFabricApi({ dependencies }: ModInfo): ModInfo["dependencies"] {
  const given = dependencies.find(({ id }) => id === "fabric-api");
  const others = dependencies.filter((dependency) => dependency !== given);
  return [{ id: "fabric-api", range: given?.range ?? {}, required: true }, ...others];
}

function quiltVersions(range: VersionRange): unknown {
  // Quilt reads a version without `=` as also allowing later versions.
  if (range.exact) return `=${range.exact}`;
  const all = comparisons(range);
  return all.length > 1 ? { all } : all[0] ?? "*";
}
