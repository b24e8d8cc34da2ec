// Handles a merged pack that contains its own copy of loggr.
import { resourcePath } from "../pack/overlays.ts";
import type { Pack, Warn } from "../pack/pack.ts";
import { functionPath } from "../pack/tag.ts";
import { readStamp } from "./stamp.ts";

/** The file that every copy of loggr has. */
export const LOG_FUNCTION: string = functionPath("loggr:api/log");

const OWN_FILE = /^data\/loggr(\.[^/]+)?\/function\/|^mcdoc\//;

/**
 * Warns if the pack `other` contains a loggr whose version is not `version`. In that case it also
 * removes from `loggr` the functions and mcdoc files that `other` would replace, so that the merge
 * does not warn of those files again.
 */
export function giveWayToBundled(loggr: Pack, other: Pack, version: string, warn: Warn): Pack {
  if (!other.files.has(LOG_FUNCTION)) return loggr;
  const bundled = readStamp(other) ?? "of unknown version";
  if (bundled === version) return loggr;
  const isOlder = bundled.localeCompare(version, "en", { numeric: true }) < 0;
  warn(
    `${other.name} bundles ${isOlder ? "an older" : "another"} loggr (${bundled}), whose files ` +
      `replace those of loggr ${version}; merge a copy of it without loggr`,
  );
  const kept = loggr.files.entries().filter(([path]) => {
    const resource = resourcePath(loggr, path);
    return !OWN_FILE.test(resource) || !other.files.has(resource);
  });
  return { ...loggr, files: new Map(kept) };
}
