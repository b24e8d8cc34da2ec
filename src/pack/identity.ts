import { basename } from "../std/path.ts";
import { hash } from "../text/hash.ts";
import { resourcePaths } from "./overlays.ts";
import type { Pack } from "./pack.ts";
import { namespaceOf, parseTag, tagPath } from "./tag.ts";

/** Words that are so common in folder names that they do not identify a pack. */
const EMPTY_WORD = new RegExp(
  "^(v?\\d+|data|packs?|datapacks?|dp|mc|minecraft|src|source|dist|build|out|output|generated|" +
    "release|latest|main|master|resources|new|untitled|folder|copy|archive)\\d*$",
);
/** The namespaces that many packs add to. */
const SHARED_NAMESPACE = /^(minecraft|load|loggr(\..*)?|c|fabric|forge|neoforge)$/;

/**
 * A name of a-z, 0-9 and _ that distinguishes `pack` from other people's packs. The name leaves out
 * the version, so it stays the same when "My Pack v1.2.zip" becomes "My Pack v1.3.zip".
 */
export function identify(pack: Pack): string {
  const name = basename(pack.name).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase()
    .replace(/([-_ ]v?\d[\d.]*?)?(\.zip|\.jar)?$/, "");
  if (!wordsOf(name).every((word) => EMPTY_WORD.test(word))) return wordsOf(name).join("_");
  const fromNamespace = wordsOf(ownNamespace(pack) ?? "").join("_");
  const description = JSON.stringify(pack.metadata.description).replace(/[\d.]/g, "");
  return fromNamespace || `pack_${hash(name + description).slice(0, 7)}`;
}

function wordsOf(text: string): string[] {
  return text.match(/[a-z0-9]+/g) ?? [];
}

/**
 * The pack's own namespace, as opposed to its libraries'. A pack loads after its libraries, so this
 * is the last of its namespaces in the load tags, or else the namespace with the most files.
 */
function ownNamespace(pack: Pack): string | undefined {
  const namespaces = resourcePaths(pack).flatMap((path) => /^data\/([^/]+)\//.exec(path)?.[1] ?? [])
    .filter((namespace) => !SHARED_NAMESPACE.test(namespace));
  const loading = ["#minecraft:load", "#load:load"].flatMap((tag) => {
    const bytes = pack.files.get(tagPath(tag));
    return bytes ? parseTag(bytes).values.map(({ id }) => namespaceOf(id)) : [];
  });
  const bySize = [...Map.groupBy(namespaces.sort(), (namespace) => namespace).values()]
    .sort((a, b) => b.length - a.length);
  return loading.findLast((namespace) => namespaces.includes(namespace)) ?? bySize[0]?.[0];
}
