// The metadata files of Forge and of its relative, NeoForge.
import type { ModInfo } from "./mod_info.ts";

/** The content of mods.toml or neoforge.mods.toml. */
export function forgeToml(mod: ModInfo, loader: "forge" | "neoforge"): string {
  const isNeo = loader === "neoforge";
  const helpers = mod.contributors?.length ? `Contributors: ${mod.contributors.join(", ")}` : "";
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
    ...mod.dependencies.map(({ id, version, required }) =>
      `[[dependencies.${mod.id}]]\n` + pairs({
        modId: id,
        ...isNeo ? { type: required ? "required" : "optional" } : { mandatory: required },
        versionRange: mavenRange(version),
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

// JSON's escapes are TOML's too, but TOML also refuses DEL and half a surrogate pair.
function toToml(value: string | boolean): string {
  if (typeof value === "boolean") return `${value}`;
  return JSON.stringify(value.toWellFormed()).replaceAll("\x7f", "\\u007f");
}

/** Turns ">=1.2 <2" into "[1.2,2)". */
function mavenRange(range: string): string {
  if (/^\d/.test(range)) return `[${range}]`;
  const [, fromEqual = "=", from = "0"] = />(=?)(\S+)/.exec(range) ?? [];
  const [, toEqual, to = ""] = /<(=?)(\S+)/.exec(range) ?? [];
  return `${fromEqual ? "[" : "("}${from},${to}${toEqual ? "]" : ")"}`;
}
