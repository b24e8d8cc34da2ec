/**
 * The command that builds the datapack. Run it with `--help` for its flags.
 *
 * @module
 */
import { build } from "./src/builder/build.ts";
import type { BuildOptions } from "./src/builder/config/types.ts";
import { BUILD_FLAGS, BUILD_HELP, optionsFrom } from "./src/builder/flags.ts";
import { summarize } from "./src/builder/summary.ts";
import { watch } from "./src/builder/watch.ts";
import { parseFlags, UsageError } from "./src/cli/flags.ts";
import { attempt, print, tell, tellError, warn } from "./src/cli/terminal.ts";
import { VERSION } from "./src/version.ts";

async function main(args: string[]): Promise<void> {
  const { values, words } = parseFlags(args, BUILD_FLAGS);
  if (values.help) return print(BUILD_HELP);
  if (values.version) return print(`${VERSION}\n`);
  if (words.length > 0) {
    throw new UsageError(
      `"${words[0]}" belongs to no flag; give each path its own flag, in quotes if it has spaces`,
    );
  }

  const options = optionsFrom(values);
  // A signal listener cannot interrupt synchronous code, so with this listener Ctrl+C never stops a
  // build while files are being moved into place.
  Deno.addSignalListener("SIGINT", () => Deno.exit(130));
  if (!values.watch) return await buildAndReport(options);
  await watch(options, () => buildAndReport(options), (error) => {
    if (error) tellError(error);
    tell("Watching for changes. Press Ctrl+C to stop.");
  });
}

async function buildAndReport(getOptions: () => BuildOptions): Promise<void> {
  const options = getOptions();
  const report = await build(options);
  for (const warning of report.warnings) warn(warning);
  print(summarize(report, options));
}

if (import.meta.main) Deno.exitCode = await attempt(() => main(Deno.args));
