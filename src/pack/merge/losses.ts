import { listSome } from "../../text/count.ts";
import type { FormatRange } from "../format.ts";
import { activeOn, copyOf, overlaysHolding } from "../overlays.ts";
import { ICON_FILE, type Pack } from "../pack.ts";
import { mergeTags, parseTag, TAG_PATH } from "../tag.ts";
import { sameFile } from "./same_file.ts";

interface Copy {
  name: string;
  bytes: Uint8Array;
}

/** A warning for each pack that loses something, on some format, because others have `resource`. */
export function losses(resource: string, packs: Pack[], stretches: FormatRange[]): Set<string> {
  // The last icon is meant to stand.
  if (resource === ICON_FILE) return new Set();
  const find = TAG_PATH.test(resource) ? discardedEntries : replacedFiles;
  const isOverlaid = packs.some((pack) => overlaysHolding(pack, resource).length > 0);
  return new Set((isOverlaid ? stretches : stretches.slice(0, 1)).flatMap(({ min }) => {
    const copies = packs.flatMap((pack) => {
      const bytes = copyOf(pack, resource, activeOn(min));
      return bytes ? [{ name: pack.name, bytes }] : [];
    });
    return find(resource, copies);
  }));
}

function replacedFiles(resource: string, copies: Copy[]): string[] {
  const winner = copies.at(-1)!;
  return copies.slice(0, -1).filter(({ bytes }) => !sameFile(resource, bytes, winner.bytes))
    .map(({ name }) =>
      `${resource} differs between ${name} and ${winner.name}; ${winner.name} wins`
    );
}

function discardedEntries(resource: string, copies: Copy[]): string[] {
  const tags = copies.map(({ bytes }) => parseTag(bytes));
  const replacer = copies[tags.findLastIndex(({ replace }) => replace)];
  const kept = new Set(mergeTags(tags).values.map(({ id }) => id));
  return copies.flatMap(({ name }, index) => {
    const lost = tags[index].values.map(({ id }) => id).filter((id) => !kept.has(id));
    if (lost.length === 0) return [];
    return `${resource} in ${replacer.name} has "replace", which discards ${
      listSome(lost)
    } of ${name}`;
  });
}
