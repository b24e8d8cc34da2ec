import { explain } from "../../error.ts";
import type { FormatRange } from "../format.ts";
import type { Overlay } from "../metadata.ts";
import { activeOn, copyOf, overlaysHolding, overlayStretches, resourcePath } from "../overlays.ts";
import type { Files, Pack, Warn } from "../pack.ts";
import { mergeTags, parseTag, TAG_PATH, writeTag } from "../tag.ts";
import type { FolderNames } from "./folders.ts";
import { losses } from "./losses.ts";

/**
 * Puts the files of `packs`, whose overlays are in separate folders, into one pack. On every
 * format the game then takes from it what it would take from them in this order.
 */
export function mergeFiles(
  packs: Pack[],
  names: FolderNames,
  warn: Warn,
): { files: Files; overlays: Overlay[] } {
  const files: Files = new Map();
  const owners = new Map<string, Pack[]>();
  for (const pack of packs) {
    for (const [path, bytes] of pack.files) {
      const resource = resourcePath(pack, path);
      files.set(path, bytes);
      const known = owners.get(resource);
      if (!known) owners.set(resource, [pack]);
      else if (known.at(-1) !== pack) known.push(pack);
    }
  }

  const stretches = overlayStretches(packs);
  const added = new Map<FormatRange, string>();
  for (const [resource, sharers] of owners) {
    if (sharers.length === 1) continue;
    for (const warning of losses(resource, sharers, stretches)) warn(warning);
    if (!TAG_PATH.test(resource)) {
      for (const path of shadowedCopies(resource, sharers)) files.delete(path);
      continue;
    }
    for (const [path, bytes] of mergedTagCopies(resource, sharers)) files.set(path, bytes);
    // Where overlays of two packs apply at once, neither copy is whole, so a new overlay tops both.
    for (const stretch of stretches) {
      const isActive = activeOn(stretch.min);
      const overlaid = sharers.filter((pack) => overlaysHolding(pack, resource).some(isActive));
      if (overlaid.length < 2) continue;
      if (!added.has(stretch)) added.set(stretch, names.claim("loggr_tags"));
      files.set(`${added.get(stretch)}/${resource}`, mergedTag(resource, sharers, isActive));
    }
  }

  const overlays = [
    ...packs.flatMap(({ metadata }) => metadata.overlays),
    ...added.entries().map(([formats, directory]) => ({
      directory,
      formats,
      section: "overlays" as const,
      other: {},
    })),
  ];
  return { files, overlays };
}

/** Rewrites each tag without the comments and trailing commas that some versions refuse. */
export function cleanTags(pack: Pack): Pack {
  const files = new Map(pack.files);
  for (const [path, bytes] of files) {
    if (!TAG_PATH.test(resourcePath(pack, path))) continue;
    explain(
      `Cannot read ${path} in ${pack.name}`,
      () => files.set(path, writeTag(parseTag(bytes))),
    );
  }
  return { ...pack, files };
}

function mergedTag(
  resource: string,
  packs: Pack[],
  isActive: (overlay: Overlay) => boolean,
): Uint8Array {
  const copies = packs.flatMap((pack) => copyOf(pack, resource, isActive) ?? []);
  return writeTag(mergeTags(copies.map(parseTag)));
}

/** An overlay's tag replaces the base one, so each copy must hold the other packs' entries too. */
function mergedTagCopies(resource: string, packs: Pack[]): Files {
  const copies: Files = new Map();
  if (packs.some(({ files }) => files.has(resource))) {
    copies.set(resource, mergedTag(resource, packs, () => false));
  }
  for (const { directory } of packs.flatMap((pack) => overlaysHolding(pack, resource))) {
    const tag = mergedTag(resource, packs, (overlay) => overlay.directory === directory);
    copies.set(`${directory}/${resource}`, tag);
  }
  return copies;
}

/** The overlay copies that a later pack's base file beats, but that would beat it once merged. */
function shadowedCopies(resource: string, packs: Pack[]): string[] {
  const lastBase = packs.findLastIndex(({ files }) => files.has(resource));
  return packs.slice(0, Math.max(0, lastBase))
    .flatMap((pack) => overlaysHolding(pack, resource))
    .map(({ directory }) => `${directory}/${resource}`);
}
