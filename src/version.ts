// `deno pack` replaces deno.json with a package.json that holds the same version.
const manifest: { version: string } = await import("../deno.json", { with: { type: "json" } })
  .then((module) => module.default)
  .catch(() => JSON.parse(Deno.readTextFileSync(new URL("../package.json", import.meta.url))));

/** The version of loggr itself. A build stamps its pack with this version unless given another. */
export const VERSION: string = manifest.version;
