import { asUsage, describeFlags, type Flag, type Values } from "../cli/flags.ts";
import { userPath } from "../cli/user_folder.ts";
import { exists } from "../disk/access.ts";
import { findWorld } from "../disk/world.ts";
import { resolve } from "../std/path.ts";
import { ADDONS } from "./addons.ts";
import { type Addon, type BuildOptions, DEFAULT_OUT } from "./config/types.ts";
import { CONFIG_KEYS, OUTPUT_KEYS } from "./config/keys.ts";
import { loadConfig } from "./config/load.ts";
import { check, choice } from "./config/rules.ts";

const CONFIG_FILE = "loggr.config.json";

export const BUILD_FLAGS = {
  config: { value: "FILE", help: `the config (default: ${CONFIG_FILE}, if there is one)` },
  with: { value: "A,B", repeatable: true, help: `add-ons: ${ADDONS.join(", ")}` },
  merge: { value: "PATH", repeatable: true, help: "merge a pack, folder or zip; repeatable" },
  exclude: { value: "GLOB", repeatable: true, help: "leave out files of merged packs; repeatable" },
  out: { value: "DIR", help: `the folder to build, itself the pack (default: ${DEFAULT_OUT})` },
  zip: { value: "FILE", help: "write a zip; no folder is built unless --out is given" },
  jar: { value: "FILE", help: "write a mod jar; likewise" },
  world: { value: "DIR_OR_NAME", help: "also install as datapacks/loggr in that world" },
  stamp: { value: "X.Y.Z", help: "the version that loggr shows in game" },
  watch: { help: "build again on every change" },
  help: { help: "show this text" },
  version: { help: "show loggr's version" },
} as const satisfies Record<string, Flag>;

export const BUILD_HELP = `Builds the loggr datapack.

Usage: deno task build [flags]

${describeFlags(BUILD_FLAGS)}

Flags win over the config. Exit status: 0 done, 1 failed, 2 wrong usage.
`;

/**
 * Checks the flags, and returns a function that gives the build options. Each call of that function
 * reads the config again, and overrides its values with the flags.
 */
export function optionsFrom(flags: Values<typeof BUILD_FLAGS>): () => BuildOptions {
  const addons = flags.with?.flatMap((names) => names.split(/[\s,]+/).filter(Boolean));
  asUsage(() => {
    for (const addon of addons ?? []) check(choice(ADDONS), addon, "--with");
    if (flags.stamp) check(CONFIG_KEYS.version, flags.stamp, "--stamp");
    if (flags.zip) check(OUTPUT_KEYS.zip, flags.zip, "--zip");
    if (flags.jar) check(OUTPUT_KEYS.jar, flags.jar, "--jar");
  });
  const [out, zip, jar] = [flags.out, flags.zip, flags.jar].map((path) => path && userPath(path));

  return () => {
    // Without --config, look first in the folder where the user typed the command, then in the
    // working directory, which `deno task` sets to the folder of deno.json.
    const file = flags.config
      ? userPath(flags.config)
      : [userPath(CONFIG_FILE), resolve(CONFIG_FILE)].find(exists);
    const config = file ? loadConfig(file) : { out: userPath(DEFAULT_OUT) };
    return {
      ...config,
      addons: addons as Addon[] ?? config.addons,
      merge: flags.merge?.map(userPath) ?? config.merge,
      exclude: flags.exclude ?? config.exclude,
      version: flags.stamp ?? config.version,
      out: out ?? (zip || jar ? undefined : config.out),
      zip,
      jar,
      world: flags.world && findWorld(flags.world, userPath(flags.world)),
    };
  };
}
