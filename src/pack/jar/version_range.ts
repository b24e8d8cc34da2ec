// The versions of a dependency, in a form that means the same to every loader.
import { LoggrError } from "../../error.ts";

/** One end of a range. */
export interface Bound {
  version: string;
  inclusive: boolean;
}

/** One exact version, or the versions between two bounds. An empty object means any version. */
export interface VersionRange {
  exact?: string;
  min?: Bound;
  max?: Bound;
}

const WILDCARD = /^(\d+(?:\.\d+)*)(?:\.[x*])+$/i;
/** The versions that Fabric and Quilt can compare as lower or higher. */
const SEMANTIC = /^\d{1,9}(\.\d{1,9})*(-([-\da-z]+(\.[-\da-z]+)*)?)?(\+.*)?$/i;
/** The pre-release endings that Fabric and Maven (used by Forge and NeoForge) sort the same way. */
const STAGE = /^(-(alpha|beta|rc)(\.\d+)*)?$/;

/** Reads `*`, `1.2.0`, `1.2.x`, `>=1.2` or `>=1.2 <2`. Refuses a range that nothing can be in. */
export function parseVersionRange(text: string): VersionRange {
  if (text === "*") return {};
  const range: VersionRange = {};
  for (const term of text.split(" ")) {
    const [, side, equal, version] = /^([<>]?)(=?)(.*)/.exec(term)!;
    const inclusive = side === "" || equal !== "";
    const first = WILDCARD.exec(version)?.[1];
    if (first) {
      const next = first.replace(/\d+$/, (last) => `${BigInt(last) + 1n}`);
      if (side !== "<") range.min = { version: inclusive ? first : next, inclusive: true };
      if (side !== ">") range.max = { version: inclusive ? next : first, inclusive: false };
    } else if (/^[\d.]+\.x([.+-]|$)|\*/i.test(version)) {
      throw new LoggrError(`"${version}" can never match; end it at the x, as in "1.21.x"`);
    } else if (side === "" && version.endsWith("+")) {
      throw new LoggrError(`no loader reads "+" as "or later"; write ">=${version.slice(0, -1)}"`);
    } else if (side === "") range.exact = version;
    else range[side === ">" ? "min" : "max"] = { version, inclusive };
  }
  return range.min && range.max ? between(range.min, range.max, text) : range;
}

/** Refuses bounds that Fabric and Quilt cannot compare other versions with. */
export function checkSemantic({ min, max }: VersionRange): void {
  const odd = [min, max].find((bound) => bound && !SEMANTIC.test(bound.version));
  if (!odd) return;
  throw new LoggrError(
    `Fabric and Quilt cannot compare versions with "${odd.version}"; write the bound like ` +
      '"1.2.0" or "1.2.0-beta.1", or give the dependency its own "loaders"',
  );
}

/** The conditions of a range as Fabric and Quilt spell them, such as `>=1.2` and `<2`. */
export function comparisons({ min, max }: VersionRange): string[] {
  const spell = (side: string, bound?: Bound) =>
    bound ? [`${side}${bound.inclusive ? "=" : ""}${bound.version}`] : [];
  return [...spell(">", min), ...spell("<", max)];
}

function between(min: Bound, max: Bound, text: string): VersionRange {
  const order = compare(min.version, max.version);
  if (order < 0) return { min, max };
  // Maven refuses a range whose bounds are the same.
  if (order === 0 && min.inclusive && max.inclusive) return { exact: min.version };
  throw new LoggrError(
    Number.isNaN(order)
      ? `loaders disagree on which end of "${text}" is the lower; leave one of them out`
      : `no version is in "${text}"; the first bound must be lower than the second`,
  );
}

/** Negative if `a` comes before `b`, and NaN if that depends on the loader. */
function compare(a: string, b: string): number {
  if (a === b) return 0;
  const [[numbersA, endA], [numbersB, endB]] = [a, b].map(split);
  for (let index = 0; index < Math.max(numbersA.length, numbersB.length); index++) {
    const difference = (numbersA[index] ?? 0) - (numbersB[index] ?? 0);
    if (difference !== 0) return difference;
  }
  if (!STAGE.test(endA) || !STAGE.test(endB)) return NaN;
  // A release comes after its alpha, beta and rc, and so does "-release" in the alphabet.
  return (endA || "-release").localeCompare(endB || "-release", "en", { numeric: true });
}

function split(version: string): [numbers: number[], ending: string] {
  const [numbers] = /^\d+(?:\.\d+)*/.exec(version)!;
  return [numbers.split(".").map(Number), version.slice(numbers.length)];
}
