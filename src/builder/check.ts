// Warnings about a config that will not do what it seems to.
import { resourcePaths } from "../pack/overlays.ts";
import type { Pack, Warn } from "../pack/pack.ts";
import { memberPath, namespaceOf, parseTag, tagPath } from "../pack/tag.ts";
import { ADDONS } from "./addons.ts";
import type { Addon, Config } from "./config/types.ts";
import { HOOK, type Subscription } from "./subscribers.ts";

/** Warns of settings for add-ons that are left out. */
export function checkSettings(config: Config, included: Addon[], warn: Warn): void {
  for (const addon of ADDONS) {
    if (!config[addon as keyof Config] || included.includes(addon)) continue;
    warn(`"${addon}" in the config has no effect without the ${addon} add-on`);
  }
}

/** Warns of subscribers that look mistyped, or whose filter a merged pack bypasses. */
export function checkSubscribers(pack: Pack, subscribers: Subscription[], warn: Warn): void {
  if (subscribers.length === 0) return;
  const resources = new Set(resourcePaths(pack));
  const hook = pack.files.get(tagPath(HOOK));
  const members = hook ? parseTag(hook).values.map(({ id }) => id) : [];
  for (const { id, required, filters } of subscribers) {
    // If the build has nothing in the subscriber's namespace, another pack may well provide it.
    const folder = `data/${namespaceOf(id)}/`;
    const shouldBeHere = id.endsWith(".mcfunction") ||
      resources.values().some((path) => path.startsWith(folder));
    const path = memberPath(id);
    if (!required && shouldBeHere && !resources.has(path)) {
      warn(`The subscriber ${id} will receive nothing, unless another pack has ${path}`);
    }
    if (filters.length > 0 && members.includes(id)) {
      warn(`A merged pack lists ${id} in ${HOOK}, so it also runs without its source and level`);
    }
  }
}
