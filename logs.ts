/**
 * The command that reads logs out of a saved world. Run it with `--help` for its flags.
 *
 * @module
 */
import { parseFlags, UsageError } from "./src/cli/flags.ts";
import { attempt, print } from "./src/cli/terminal.ts";
import { userPath } from "./src/cli/user_folder.ts";
import { FLAGS, HELP, requestFrom } from "./src/logs/flags.ts";
import { colored } from "./src/logs/format.ts";
import { findTarget } from "./src/logs/locate.ts";
import { deliverNew, printDump, printOnce, writePage } from "./src/logs/outputs.ts";
import { VERSION } from "./src/version.ts";

async function main(args: string[]): Promise<void> {
  const { values, words } = parseFlags(args, FLAGS);
  if (values.help) return print(HELP);
  if (values.version) return print(`${VERSION}\n`);
  if (words.length !== 1) {
    throw new UsageError("Name one world or file; put a name with spaces in quotes");
  }

  const { query, format: plain } = requestFrom(values);
  const target = findTarget(words[0], userPath(words[0]));
  if (values.dump) return await printDump(target, query);
  if (values.html) return await writePage(target, query, userPath(values.html));

  const out = values.out && userPath(values.out);
  const useColor = !out && !values.json && !Deno.noColor && Deno.stdout.isTerminal();
  const format = useColor ? colored(plain) : plain;
  if (!out && !values.follow) return await printOnce(target, query, format);
  await deliverNew(target, query, format, { out, follow: values.follow });
}

if (import.meta.main) Deno.exitCode = await attempt(() => main(Deno.args));
