import { checkArchives, checkFolderNames, checkTags } from "../pack/check.ts";
import { parseRange } from "../pack/format.ts";
import { mergePacks } from "../pack/merge/merge.ts";
import { ICON_FILE, type Pack, type Warn } from "../pack/pack.ts";
import { functionPath } from "../pack/tag.ts";
import { VERSION } from "../version.ts";
import { includedAddons, selectAddons } from "./addons.ts";
import type { Config } from "./config.ts";
import { configureAddons } from "./configure_addons.ts";
import { readStamp, stamp } from "./stamp.ts";
import { subscribe } from "./subscribers.ts";

/** What a build reads from disk. */
export interface Sources {
  datapack: Pack;
  merged: Pack[];
  icon?: Uint8Array;
}

/** Turns the sources into the pack that `config` asks for. It touches no disk. */
export function assemble({ datapack, merged, icon }: Sources, config: Config, warn: Warn): Pack {
  const addons = includedAddons(config.addons);
  const version = config.version ?? VERSION;
  let loggr = selectAddons(datapack, addons);
  loggr = configureAddons(loggr, config, addons, warn);
  loggr = subscribe(stamp(loggr, version), config.subscribers ?? []);

  for (const other of merged) {
    checkBundledLoggr(other, version, warn);
    checkFolderNames(other, warn);
    checkArchives(other, warn);
  }
  const pack = mergePacks([loggr, ...merged], {
    description: config.description,
    formats: config.formats && parseRange(...config.formats),
    filter: config.filter?.block,
  }, warn);
  if (icon) pack.files.set(ICON_FILE, icon);
  checkTags(pack, warn);
  return pack;
}

function checkBundledLoggr(pack: Pack, version: string, warn: Warn): void {
  if (!pack.files.has(functionPath("loggr:api/log"))) return;
  const bundled = readStamp(pack) ?? "of unknown version";
  if (bundled === version) return;
  const isOlder = bundled.localeCompare(version, "en", { numeric: true }) < 0;
  warn(
    `${pack.name} bundles ${isOlder ? "an older" : "another"} loggr (${bundled}), whose files ` +
      `replace those of loggr ${version}; merge a copy of it without loggr`,
  );
}
