import { explain, LoggrError } from "../../error.ts";
import { count, listSome } from "../../text/count.ts";
import type { FilterPattern } from "../metadata.ts";
import { resourcePath } from "../overlays.ts";
import type { Pack, Warn } from "../pack.ts";

/** Syntax of Java's regular expressions that JavaScript accepts with a different meaning. */
const JAVA_ONLY = /(?<!\\)(?:\\\\)*\\[AGHQRVXZaehpPz]|&&/;

/** Removes from each pack the files that the filter of a later pack hides. */
export function applyFilters(packs: Pack[], warn: Warn): Pack[] {
  const result = [...packs];
  for (const [position, upper] of packs.entries()) {
    if (upper.metadata.filter.length === 0) continue;
    const hides = explain(`Cannot apply the filter of ${upper.name}`, () => {
      return hiddenBy(upper.metadata.filter);
    });
    const lost: string[] = [];
    for (const [index, lower] of result.slice(0, position).entries()) {
      const hidden = new Set(lower.files.keys().filter((path) => hides(resourcePath(lower, path))));
      if (hidden.size === 0) continue;
      for (const path of hidden) lost.push(`${path} of ${lower.name}`);
      const files = new Map(lower.files.entries().filter(([path]) => !hidden.has(path)));
      result[index] = { ...lower, files };
    }
    if (lost.length === 0) continue;
    warn(
      `The filter of ${upper.name} hides ${count(lost.length, "file")}, left out here too: ${
        listSome(lost)
      }`,
    );
  }
  return result;
}

/**
 * Joins `filters` into the merged pack's filter, which hides files of the packs that are loaded
 * before the merged pack. Each `name` is for the warning.
 */
export function joinFilters(
  filters: { name: string; filter: FilterPattern[] }[],
  warn: Warn,
): FilterPattern[] {
  const sources = filters.filter(({ filter }) => filter.length > 0);
  const differ = (key: keyof FilterPattern) => {
    const sets = sources.map(({ filter }) => new Set(filter.map((pattern) => pattern[key])));
    return sets.some((set) => set.symmetricDifference(sets[0]).size > 0);
  };
  if (differ("namespace") && differ("path")) {
    warn(
      `The filters of ${listSome(sources.map(({ name }) => name))} become one, in which the game ` +
        "pairs every namespace with every path, so it may hide more of the packs below",
    );
  }
  const all = sources.flatMap(({ filter }) => filter);
  return [...new Map(all.map((pattern) => [JSON.stringify(pattern), pattern])).values()];
}

/**
 * Returns a test of whether a filter hides a file. As in the game, the file's namespace may match
 * one of `patterns` and its path another.
 */
export function hiddenBy(patterns: FilterPattern[]): (path: string) => boolean {
  const namespaces = patterns.map(({ namespace }) => compile(namespace));
  const paths = patterns.map(({ path }) => compile(path));
  return (file) => {
    const [, namespace, path] = /^data\/([^/]+)\/(.+)$/.exec(file) ?? [];
    return path !== undefined && namespaces.some((pattern) => pattern.test(namespace)) &&
      paths.some((pattern) => pattern.test(path));
  };
}

function compile(pattern = ""): RegExp {
  const ignoresCase = pattern.startsWith("(?i)");
  try {
    if (!JAVA_ONLY.test(pattern)) {
      return new RegExp(pattern.slice(ignoresCase ? 4 : 0), ignoresCase ? "i" : "");
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw new LoggrError(`"${pattern}" is not a regular expression that Java and JavaScript share`);
}
