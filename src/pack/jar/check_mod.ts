import { LoggrError } from "../../error.ts";
import { checkDependencyId, checkOwnId } from "./mod_id.ts";
import { dependenciesOn } from "./mod_info.ts";
import { isForgeLike, LOADERS, type ModOptions } from "./mod_options.ts";

/**
 * The addresses that Java's URL class accepts. It checks the host and the port, but not the path.
 */
const JAVA_URL = /^https?:\/\/([\w.:%-]+@)?([\p{L}\p{N}_.-]+|\[[\da-f:]+\])(:\d{1,5})?([/?#]|$)/u;

/** Refuses whatever would keep one of the chosen loaders from loading the jar. */
export function checkMod(mod: ModOptions): void {
  for (const loader of mod.loaders ?? LOADERS) {
    if (mod.id !== undefined) checkOwnId(mod.id, loader);
    for (const { id } of dependenciesOn(loader, mod)) {
      if (id === mod.id) throw new LoggrError(`"${id}" cannot depend on itself; remove that line`);
      checkDependencyId(id, loader);
    }
    if (!isForgeLike(loader)) continue;
    // Forge and NeoForge use the mod's version as the version of a Java module.
    if (mod.version && /[+-]$|[+-][.-]*\+/.test(mod.version)) {
      throw new LoggrError(
        `${loader} rejects the version "${mod.version}"; put letters or digits after each + and -`,
      );
    }
    const issues = mod.contact?.issues;
    if (issues && !(JAVA_URL.test(issues) && URL.canParse(issues))) {
      throw new LoggrError(`${loader} rejects the address "${issues}"; check its host and port`);
    }
  }
}
