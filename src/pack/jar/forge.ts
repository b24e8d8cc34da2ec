// The metadata files of Forge and of its relative, NeoForge.
import type { ModInfo } from "./mod_info.ts";
import type { VersionRange } from "./version_range.ts";

/** The content of mods.toml or neoforge.mods.toml. */
export function forgeToml(mod: ModInfo, loader: "forge" | "neoforge"): string {
  const isNeo = loader === "neoforge";
  const helpers = mod.contributors?.length ? `Contributors: ${mod.contributors.join(", ")}` : "";
  // Fabric treats Java as a mod to depend on, but Forge and NeoForge list it under `features`.
  const java = mod.dependencies.find(({ id }) => id === "java");
  return [
    pairs({
      // NeoForge is retiring lowcodefml, and its javafml needs no classes.
      modLoader: isNeo ? "javafml" : "lowcodefml",
      loaderVersion: "[1,)",
      license: mod.license,
      issueTrackerURL: mod.contact?.issues,
    }),
    "[[mods]]\n" + pairs({
      modId: mod.id,
      version: mod.version,
      displayName: mod.name,
      description: mod.description,
      authors: mod.authors?.join(", "),
      credits: [mod.credits, helpers].filter(Boolean).join("\n") || undefined,
      displayURL: mod.contact?.homepage ?? mod.contact?.sources,
      logoFile: mod.icon,
    }),
    ...java?.required
      ? [`[features.${mod.id}]\n` + pairs({ javaVersion: mavenRange(java.range) })]
      : [],
    ...mod.dependencies.filter((one) => one !== java).map(({ id, range, required }) =>
      `[[dependencies.${mod.id}]]\n` + pairs({
        modId: id,
        ...isNeo ? { type: required ? "required" : "optional" } : { mandatory: required },
        versionRange: mavenRange(range),
        ordering: "NONE",
        side: "BOTH",
      })
    ),
  ].join("\n");
}

function pairs(values: Record<string, string | boolean | undefined>): string {
  return Object.entries(values)
    .map(([key, value]) => value === undefined ? "" : `${key} = ${toToml(value)}\n`)
    .join("");
}

// JSON's escapes are valid in TOML, but TOML also forbids a raw DEL and half a surrogate pair.
function toToml(value: string | boolean): string {
  if (typeof value === "boolean") return `${value}`;
  return JSON.stringify(value.toWellFormed()).replaceAll("\x7f", "\\u007f");
}

/** Spells ">=1.2 <2" as "[1.2,2)". */
function mavenRange({ exact, min, max }: VersionRange): string {
  if (exact) return `[${exact}]`;
  if (!min && !max) return "[0,)";
  const [open, close] = [min?.inclusive ? "[" : "(", max?.inclusive ? "]" : ")"];
  return `${open}${min?.version ?? ""},${max?.version ?? ""}${close}`;
}
