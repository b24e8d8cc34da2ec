import { LoggrError } from "../error.ts";
import { parseArgs } from "../std/cli.ts";
import { suggest } from "../text/suggest.ts";

/** A command line that cannot be understood. It ends the command with status 2. */
export class UsageError extends LoggrError {}

/**
 * Runs `read`, which checks what the user typed, and turns its `LoggrError` into a `UsageError`.
 */
export function asUsage<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof LoggrError ? new UsageError(error.message) : error;
  }
}

/** One flag of a command, as it is parsed and as `--help` shows it. */
export interface Flag {
  /** The name of the flag's value, such as `FILE`. A flag that takes no value is a switch. */
  value?: string;
  repeatable?: true;
  help: string;
}

/** The values of the flags that were given. */
export type Values<Flags> = {
  [Name in keyof Flags]?: Flags[Name] extends { repeatable: true } ? string[]
    : Flags[Name] extends { value: string } ? string
    : boolean;
};

/** Splits a command line into the values of `flags` and the other words. */
export function parseFlags<Flags extends Record<string, Flag>>(
  args: readonly string[],
  flags: Flags,
  parse = parseArgs,
): { values: Values<Flags>; words: string[] } {
  const { given, words } = spellOut(args, flags);
  const names = Object.keys(flags);
  const parsed = parse([...given.values()].flat(), {
    boolean: names.filter((name) => !flags[name].value),
    string: names.filter((name) => flags[name].value),
    collect: names.filter((name) => flags[name].repeatable),
  });
  const values = Object.fromEntries([...given.keys()].map((name) => [name, parsed[name]]));
  return { values: values as Values<Flags>, words };
}

/** The table of flags in `--help`. */
export function describeFlags(flags: Record<string, Flag>): string {
  return Object.entries(flags)
    .map(([name, { value = "", help }]) => `  ${`--${name} ${value}`.padEnd(21)}${help}`)
    .join("\n");
}

/**
 * Checks each flag and spells it `--name` or `--name=value`. Those are the forms on which
 * `@std/cli` and its fallback agree: they differ on unknown flags, missing values and numbers.
 */
function spellOut(
  args: readonly string[],
  flags: Record<string, Flag>,
): { given: Map<string, string[]>; words: string[] } {
  const given = new Map<string, string[]>();
  const words: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    // People used to npm type `--` before the flags, and `deno task` passes that `--` on.
    if (arg === "--") continue;
    if (arg === "-" || !arg.startsWith("-")) {
      words.push(arg);
      continue;
    }
    const [, typed, attached] = /^([^=]*)(?:=(.*))?$/s.exec(arg === "-h" ? "--help" : arg)!;
    const name = typed.slice(2);
    if (!typed.startsWith("--") || !Object.hasOwn(flags, name)) {
      const known = Object.keys(flags).map((flag) => `--${flag}`);
      throw new UsageError(`Unknown flag ${typed}; ${suggest(typed, known)}`);
    }
    const flag = flags[name];
    if (given.has(name) && !flag.repeatable) throw new UsageError(`Give ${typed} only once`);
    if (!flag.value && attached !== undefined) throw new UsageError(`${typed} takes no value`);

    let spelled = typed;
    if (flag.value) {
      const value = attached ?? (rest[0]?.startsWith("--") ? undefined : rest.shift());
      if (!value) throw new UsageError(`${typed} needs a value: ${typed} ${flag.value}`);
      spelled += `=${value}`;
    }
    given.set(name, [...given.get(name) ?? [], spelled]);
  }
  return { given, words };
}
