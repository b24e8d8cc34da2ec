// `deno pack` replaces deno.json with a package.json that holds the same version.
const manifest: { version: string } = await import("../deno.json", { with: { type: "json" } })
  .then((module) => module.default)
  .catch(() => JSON.parse(Deno.readTextFileSync(new URL("../package.json", import.meta.url))));

/** The version of loggr itself, and the default stamp of a build. */
export const VERSION: string = manifest.version;
