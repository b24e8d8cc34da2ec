import { build, loadConfig } from "./mod.ts";
import { parseFlags } from "./src/cli/flags.ts";
import { attempt, print } from "./src/cli/terminal.ts";

Deno.exitCode = await attempt(async () => {
  const { values } = parseFlags(Deno.args, {
    config: { value: "FILE", help: "the config" },
    out: { value: "DIR", help: "the folder to build" },
  });
  const config = loadConfig(values.config ?? "loggr.config.json");
  print(`Built ${await build({ ...config, out: values.out ?? config.out })}\n`);
});
