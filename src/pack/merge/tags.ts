// The game combines the copies of a tag in different packs, but within one pack an overlay's copy
// replaces the pack's other copies. So each copy in the merged pack must also hold the entries of
// the other packs.
import { explain } from "../../error.ts";
import { type FormatRange, includes } from "../format.ts";
import { isConditional, type Overlay } from "../metadata.ts";
import { activeOn, copyOf, overlaysHolding, resourcePath } from "../overlays.ts";
import type { Files, Pack } from "../pack.ts";
import { mergeTags, parseTag, TAG_PATH, writeTag } from "../tag.ts";

/** A copy of a tag that goes in a new overlay, which takes precedence over the packs' overlays. */
export interface TopCopy {
  formats: FormatRange;
  /** The existing overlay whose conditions the new overlay must copy. */
  like?: Overlay;
  bytes: Uint8Array;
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

/**
 * The merged copies of the tag `resource`, by path: one copy for each place, the pack's root or an
 * overlay, in which one of `packs` has the tag.
 */
export function mergedCopies(resource: string, packs: Pack[]): Files {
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

/**
 * The further copies of the tag `resource` that are needed on `formats`. Where overlays of two
 * packs apply at the same time, the tag in each overlay lacks the entries of the other overlay. The
 * copies returned here have the entries of both.
 */
export function topCopies(resource: string, packs: Pack[], formats: FormatRange): TopCopy[] {
  const isCertain = activeOn(formats.min, { conditional: false });
  const overlaid = packs.filter((pack) => overlaysHolding(pack, resource).some(isCertain));
  const copies: TopCopy[] = overlaid.length > 1
    ? [{ formats, bytes: mergedTag(resource, packs, isCertain) }]
    : [];
  for (const pack of packs) {
    if (overlaid.every((other) => other === pack)) continue;
    for (const like of overlaysHolding(pack, resource).filter(isConditional)) {
      // Fabric has no way to limit an overlay to some formats.
      if (like.section === "fabric:overlays" || !includes(like.formats, formats.min)) continue;
      const bytes = mergedTag(resource, packs, (overlay) => overlay === like || isCertain(overlay));
      copies.push({ formats, like, bytes });
    }
  }
  return copies;
}

function mergedTag(
  resource: string,
  packs: Pack[],
  isActive: (overlay: Overlay) => boolean,
): Uint8Array {
  const copies = packs.flatMap((pack) => copyOf(pack, resource, isActive) ?? []);
  return writeTag(mergeTags(copies.map(parseTag)));
}
