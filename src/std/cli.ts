interface Options {
  boolean: string[];
  string: string[];
  /** The string flags whose values are gathered into a list. */
  collect: string[];
}

/** The part of `@std/cli` that loggr uses. */
interface Cli {
  parseArgs(args: string[], options: Options): Record<string, unknown>;
}

/** Implements `Cli` with `node:util`, for when `@std/cli` cannot be fetched from JSR. */
export async function builtInCli(): Promise<Cli> {
  const util = await import("node:util");
  return {
    parseArgs(args: string[], { boolean, string, collect }: Options): Record<string, unknown> {
      const options = Object.fromEntries([
        ...boolean.map((name) => [name, { type: "boolean" }]),
        ...string.map((name) => [name, { type: "string", multiple: collect.includes(name) }]),
      ]);
      return util.parseArgs({ args, options }).values;
    },
  };
}

const cli: Cli = await import("@std/cli/parse-args").catch(builtInCli);

export const { parseArgs } = cli;
