/**
 * loggr's build as typed functions.
 *
 * @module
 */
export { build, type BuildReport } from "./src/build/build.ts";
export type { Addon, BuildOptions, Config, Subscriber } from "./src/build/config.ts";
export { loadConfig } from "./src/build/load_config.ts";
export type { Output } from "./src/build/outputs.ts";
export type { Level, Threshold } from "./src/entry/level.ts";
export { LoggrError } from "./src/error.ts";
export type { Dependency, Loader, ModOptions } from "./src/pack/jar/mod_options.ts";
export type { FilterPattern } from "./src/pack/metadata.ts";
