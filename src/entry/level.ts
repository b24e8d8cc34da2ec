import { LoggrError } from "../error.ts";
import { suggest } from "../text/suggest.ts";

/** An entry's level: 0 debug, 1 critical, 2 warning, 3 information. */
export type Level = 0 | 1 | 2 | 3;

/**
 * The least severe level that passes a filter. `"all"` means the same as `"debug"`, and `"off"`
 * lets no level pass.
 */
export type Threshold = "all" | "debug" | "info" | "warning" | "critical" | "off";

/** The name of each level, by its number. */
export const LEVEL_NAMES = ["debug", "critical", "warning", "info"] as const;

/** The levels by rising severity, which is not the order of their numbers. */
export const BY_SEVERITY: readonly Level[] = [0, 3, 2, 1];

/** Every threshold, from the most lenient to the strictest. */
export const THRESHOLDS: readonly Threshold[] = [
  "all",
  ...BY_SEVERITY.map((level) => LEVEL_NAMES[level]),
  "off",
];

/** Other loggers' names for two of the levels. */
export const ALIASES: ReadonlyMap<string, Threshold> = new Map([["warn", "warning"], [
  "error",
  "critical",
]]);

/** Every name that a threshold may be typed as. */
export const THRESHOLD_NAMES: readonly string[] = [...THRESHOLDS, ...ALIASES.keys()];

/** Reads a threshold as people type it: in any letter case, and with `warn` and `error` too. */
export function parseThreshold(text: string): Threshold {
  const name = `${text}`.toLowerCase();
  const threshold = THRESHOLDS.find((known) => known === name) ?? ALIASES.get(name);
  if (threshold) return threshold;
  throw new LoggrError(`"${text}" is not a level; ${suggest(name, THRESHOLDS)}`);
}

/** The levels that pass `threshold`: the level of that name, and every more severe level. */
export function levelsPassing(threshold: string): Level[] {
  return BY_SEVERITY.slice(Math.max(0, THRESHOLDS.indexOf(parseThreshold(threshold)) - 1));
}
