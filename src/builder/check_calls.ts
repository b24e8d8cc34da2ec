// Warnings about calls of loggr that would do nothing in game. The game does not report such calls.
import { ALIASES } from "../entry/level.ts";
import { resourcePaths } from "../pack/overlays.ts";
import type { Pack, Warn } from "../pack/pack.ts";
import { memberPath, namespaceOf } from "../pack/tag.ts";
import { listSome } from "../text/count.ts";
import { nearest } from "../text/suggest.ts";
import { ownerOf } from "./addons.ts";
import { LOG_FUNCTION } from "./bundled.ts";
import { type Call, callsIn } from "./calls.ts";

const PUBLIC_FUNCTION = /^data\/(loggr[^/]*)\/function\/([^_].*)\.mcfunction$/;
const decoder = new TextDecoder();

/**
 * Warns once for each mistake in the functions of `merged`. `datapack` is loggr with every add-on,
 * and `result` the pack that is being built.
 */
export function checkCalls(merged: Pack[], datapack: Pack, result: Pack, warn: Warn): void {
  const namespaces = new Set(datapack.files.keys().map(ownerOf));
  const isOurs = (namespace?: string) =>
    namespace?.startsWith("loggr") && namespaces.has(namespace);
  const found = merged.flatMap(({ name, files }) =>
    [...files].flatMap(([path, bytes]) => {
      const text = path.endsWith(".mcfunction") ? decoder.decode(bytes) : "";
      if (!text.includes("log") || isOurs(ownerOf(path))) return [];
      return callsIn(text).map((call) => ({ call, place: `${path}:${call.line} of ${name}` }));
    })
  );
  if (found.length === 0) return;

  const built = new Set(resourcePaths(result));
  const publicIds = [...datapack.files.keys()]
    .flatMap((path) => PUBLIC_FUNCTION.exec(path)?.slice(1).join(":") ?? []);

  function mistakeOf({ id, keys }: Call): string | undefined {
    const path = memberPath(id);
    if (built.has(path)) {
      if (path === LOG_FUNCTION && keys?.length) {
        return `${id} takes no arguments; put its input in storage loggr:in, at log`;
      }
      return keys && publicIds.includes(id) ? lackOf(keys, datapack.files.get(path)!) : undefined;
    }
    if (publicIds.includes(id)) {
      const addon = namespaceOf(id).replace("loggr.", "");
      return `this build lacks the ${addon} add-on; add ${addon} to --with, or to "addons"`;
    }
    // Another pack may provide a tag, or a function in a namespace that is not loggr's. So such a
    // call is reported only if it looks like a mistyped function of loggr.
    const mayBeOthers = id.startsWith("#") || !isOurs(namespaceOf(id));
    if (mayBeOthers && !nearest(id, publicIds, 2)) return undefined;
    return `there is no function ${id}; did you mean ${likeliest(id, publicIds)}?`;
  }

  for (const [mistake, calls] of Map.groupBy(found, ({ call }) => mistakeOf(call))) {
    if (!mistake) continue;
    const places = listSome(calls.map(({ place }) => place), 1);
    warn(`The call in ${places} will not work: ${mistake}`);
  }
}

/**
 * Describes the macro arguments that are missing from a call that passes `keys`, if any are.
 * `bytes` is the file of the public function that is called.
 */
function lackOf(keys: string[], bytes: Uint8Array): string | undefined {
  const text = decoder.decode(bytes);
  const needed = new Set(text.match(/(?<=\$\()\w+(?=\))/g));
  const missing = [...needed.difference(new Set(keys))].map((key) => `"${key}"`);
  if (missing.length === 0) return undefined;
  // The first line of each public function is an example of its call.
  const example = text.slice("#> ".length, text.indexOf("\n"));
  return `it lacks ${missing.join(" and ")}; the form is: function ${example}`;
}

/**
 * The id in `known` that the author most likely meant. Ids with the same last word as `id` are
 * preferred, since that word is a better clue than the spelling of the whole id.
 */
function likeliest(id: string, known: string[]): string | undefined {
  const lastWord = (id: string) => id.replace(/.*[:/]/, "");
  const word = ALIASES.get(lastWord(id)) ?? lastWord(id);
  const alike = known.filter((other) => lastWord(other) === word);
  return nearest(id, alike.length > 0 ? alike : known, Infinity);
}
