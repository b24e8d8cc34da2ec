// Warnings about files of one pack that the game would quietly ignore.
import { isRefusedByWindows, WINDOWS_NAMES } from "../disk/windows_names.ts";
import { count, listSome } from "../text/count.ts";
import { major } from "./format.ts";
import { emptyOverlays, resourcePath, resourcePaths } from "./overlays.ts";
import type { Pack, Warn } from "./pack.ts";
import { FILLER_OVERLAY } from "./write_metadata.ts";

/** The format from which the game's folders have singular names. */
const FIRST_SINGULAR_FORMAT = 45;
const PLURAL_FOLDER = new RegExp(
  "^(data/[^/]+/)((?:advancement|function|item_modifier|loot_table|predicate|recipe|structure|" +
    "tags/(?:block|entity_type|fluid|function|game_event|item)))s(?=/)",
);
const RESOURCE = /^data\/.*\.(mcfunction|json|nbt)(\.txt)?$/i;
const VALID_RESOURCE = /^[a-z0-9_./-]+\.(mcfunction|json|nbt)$/;

/** The path that `resource` must have from 1.21 on, such as `function/` for `functions/`. */
export function singularPath(resource: string): string {
  return resource.replace(PLURAL_FOLDER, "$1$2");
}

/** Warns once for each reason why the game will not see some of `pack`. */
export function checkPaths(pack: Pack, warn: Warn): void {
  const outdated = outdatedFiles(pack);
  if (outdated.length > 0) {
    const folders = new Set(
      outdated.map((path) => PLURAL_FOLDER.exec(resourcePath(pack, path))![2]),
    );
    warn(
      `Minecraft 1.21 and later ignore ${
        count(outdated.length, "file")
      } of ${pack.name}, such as ` +
        `${outdated[0]}; rename ${[...folders].map((name) => `${name}s to ${name}`).join(", ")}`,
    );
  }
  const misnamed = resourcePaths(pack)
    .filter((path) => !VALID_RESOURCE.test(path) && RESOURCE.test(path));
  if (misnamed.length > 0) {
    warn(
      `The game ignores ${
        listSome(misnamed)
      } in ${pack.name}; use only a-z, 0-9 and _ - . and no .txt`,
    );
  }
  const reserved = [...pack.files.keys()].filter(isRefusedByWindows);
  if (reserved.length > 0) warn(`Rename ${listSome(reserved)} in ${pack.name}: ${WINDOWS_NAMES}`);
  const empty = [...emptyOverlays(pack)].filter((directory) => directory !== FILLER_OVERLAY);
  if (empty.length > 0) {
    warn(
      `${pack.name} declares overlays that have no files: ${listSome(empty)}. The files go in ` +
        `${empty[0]}/data, beside pack.mcmeta and in the same letter case`,
    );
  }
}

/**
 * The files in folders that have their plural names from before 1.21, except for files that are
 * meant for versions before 1.21.
 */
function outdatedFiles(pack: Pack): string[] {
  const { formats, overlays } = pack.metadata;
  const resources = new Set(resourcePaths(pack));
  const plural = [...pack.files.keys()].filter((path) =>
    PLURAL_FOLDER.test(resourcePath(pack, path))
  );
  if (plural.length === 0) return [];
  const folders = new Set(resources.values().map(folderOf));

  return plural.filter((path) => {
    const resource = resourcePath(pack, path);
    const singular = singularPath(resource);
    if (resources.has(singular) || !RESOURCE.test(resource)) return false;
    const holders = overlays.filter(({ directory }) => path === `${directory}/${resource}`);
    const isOld = holders.length > 0 &&
      holders.every(({ formats }) => major(formats.max) < FIRST_SINGULAR_FORMAT);
    // A pack for versions both before and after 1.21 may have files that only the older versions
    // need. But a tag of the game's, such as #minecraft:tick, is needed in every version.
    const isForBoth = major(formats.min) < FIRST_SINGULAR_FORMAT &&
      folders.has(folderOf(singular)) && !resource.startsWith("data/minecraft/tags/");
    return !isOld && !isForBoth;
  });
}

function folderOf(resource: string): string | undefined {
  return /^data\/[^/]+\/(tags\/)?[^/]+/.exec(resource)?.[0];
}
