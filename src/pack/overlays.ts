import { type Format, type FormatRange, includes, stretches } from "./format.ts";
import { isConditional, type Overlay } from "./metadata.ts";
import type { Pack } from "./pack.ts";

const IN_FOLDER = /^([^/]+)\/((?:data|assets)\/.*)$/;

/** The path by which the game knows a file: without the folder of the overlay that it is in. */
export function resourcePath({ metadata: { overlays } }: Pack, path: string): string {
  if (overlays.length === 0) return path;
  const [, folder, inner] = IN_FOLDER.exec(path) ?? [];
  return overlays.some(({ directory }) => directory === folder) ? inner : path;
}

/** The {@linkcode resourcePath} of each file of `pack`. */
export function resourcePaths(pack: Pack): string[] {
  return [...pack.files.keys()].map((path) => resourcePath(pack, path));
}

/** The overlays of `pack` that have their own copy of `resource`, lowest precedence first. */
export function overlaysHolding(pack: Pack, resource: string): Overlay[] {
  return pack.metadata.overlays
    .filter(({ directory }) => pack.files.has(`${directory}/${resource}`));
}

/** The copy of `resource` that the game takes from `pack` while the `isActive` overlays apply. */
export function copyOf(
  pack: Pack,
  resource: string,
  isActive: (overlay: Overlay) => boolean,
): Uint8Array | undefined {
  const overlay = overlaysHolding(pack, resource).findLast(isActive);
  return pack.files.get(overlay ? `${overlay.directory}/${resource}` : resource);
}

/**
 * Returns a test of whether an overlay applies on `format`. With `conditional`, every condition of
 * a mod loader is assumed to hold; without it, every such condition is assumed to fail.
 */
export function activeOn(
  format: Format,
  { conditional }: { conditional: boolean },
): (overlay: Overlay) => boolean {
  return (overlay) => includes(overlay.formats, format) && (conditional || !isConditional(overlay));
}

/** The folders that `pack` declares as overlays, but in which the game would find nothing. */
export function emptyOverlays(pack: Pack): Set<string> {
  const empty = new Set(pack.metadata.overlays.map(({ directory }) => directory));
  for (const path of empty.size > 0 ? pack.files.keys() : []) {
    empty.delete(IN_FOLDER.exec(path)?.[1]!);
  }
  return empty;
}

/**
 * Splits the formats into ranges, so that the same overlays of `packs` apply throughout a range.
 */
export function overlayStretches(packs: Pack[]): FormatRange[] {
  const declared = packs.map(({ metadata }) => metadata);
  return stretches(declared.flatMap(({ formats, overlays }) => [
    formats,
    ...overlays.map((overlay) => overlay.formats),
  ]));
}
