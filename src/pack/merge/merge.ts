import { listSome } from "../../text/count.ts";
import { isObject, type JsonObject } from "../../text/json.ts";
import { type FormatRange, showRange } from "../format.ts";
import type { Metadata } from "../metadata.ts";
import type { Pack, Warn } from "../pack.ts";
import { cleanTags, mergeFiles } from "./files.ts";
import { applyFilters, joinFilters } from "./filters.ts";
import { FolderNames, separateOverlays } from "./folders.ts";
import { filePapers } from "./papers.ts";
import { unifySpelling } from "./spelling.ts";

/** What the user has chosen for the result. The filter adds to those of the packs. */
export type Choices = Partial<Pick<Metadata, "description" | "formats" | "filter">>;

/** Makes one pack that does what `packs` do when the game loads them in this order. */
export function mergePacks(packs: Pack[], choices: Choices, warn: Warn): Pack {
  const names = new FolderNames(packs);
  const visible = filePapers(applyFilters(packs, warn).map(cleanTags)).map((pack) =>
    separateOverlays(pack, names)
  );
  const { files, overlays } = mergeFiles(unifySpelling(visible), names, warn);
  const last = packs.at(-1)!;
  const metadata: Metadata = {
    description: choices.description ?? last.metadata.description,
    formats: choices.formats ?? sharedFormats(packs, warn),
    overlays,
    filter: joinFilters([
      ...packs.map(({ name, metadata }) => ({ name, filter: metadata.filter })),
      { name: "the config", filter: choices.filter ?? [] },
    ], warn),
    other: packs.map(({ metadata }) => metadata.other).reduce(joinSections),
  };
  return { name: last.name, metadata, files };
}

function sharedFormats(packs: Pack[], warn: Warn): FormatRange {
  const ranges = packs.map(({ metadata }) => metadata.formats);
  const min = Math.max(...ranges.map((range) => range.min));
  const max = Math.min(...ranges.map((range) => range.max));
  const result = min <= max ? { min, max } : ranges.at(-1)!;

  const groups = Map.groupBy(packs, ({ metadata }) => showRange(metadata.formats));
  if (groups.size > 1) {
    const declared = [...groups]
      .map(([range, group]) => `${range} (${listSome(group.map(({ name }) => name))})`);
    const outcome = min <= max ? "what they share" : "that of the last, as they share none";
    warn(
      `The packs are for different formats: ${declared.join(", ")}. The result declares ` +
        `${showRange(result)}, ${outcome}; set "formats" in the config to choose`,
    );
  }
  return result;
}

/** Joins sections such as `features`: objects by key, lists end to end, else the later value. */
function joinSections(earlier: JsonObject, later: JsonObject): JsonObject {
  const joined = Object.entries(later).map(([key, value]) => {
    const old = Object.hasOwn(earlier, key) ? earlier[key] : undefined;
    if (isObject(old) && isObject(value)) return [key, joinSections(old, value)];
    return [key, Array.isArray(old) ? [...new Set(old.concat(value))] : value];
  });
  return { ...earlier, ...Object.fromEntries(joined) };
}
