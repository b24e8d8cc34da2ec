/**
 * Build and ship the loggr datapack, and read its logs out of a saved world or the game's log files.
 *
 * @example
 * ```ts
 * import { build, readLogs, textFormatter } from "@loggr/loggr";
 *
 * await build({ addons: ["history"], world: "path/to/world" });
 *
 * // Once the game has saved:
 * const { entries } = await readLogs("path/to/world", { level: "warning" });
 * console.log(entries.map(textFormatter()).join("\n"));
 * ```
 *
 * @module
 */
export { build, type BuildReport } from "./src/build/build.ts";
export type { Addon, BuildOptions, Config, Subscriber } from "./src/build/config/types.ts";
export { loadConfig } from "./src/build/config/load.ts";
export { merge, type Merged } from "./src/build/merge.ts";
export type { Output } from "./src/build/outputs.ts";
export type { Dependency, Loader, ModOptions } from "./src/pack/jar/mod_options.ts";
export type { FilterPattern } from "./src/pack/metadata.ts";

export type { Entry } from "./src/logs/entry.ts";
export type { Filter } from "./src/logs/filter.ts";
export { type Formatter, textFormatter } from "./src/logs/output/format.ts";
export { type Nbt, NbtArray, type NbtCompound, NbtNumber } from "./src/nbt/types.ts";
export { renderPage } from "./src/logs/output/page/render.ts";
export type { Query } from "./src/logs/query.ts";
export { followLogs, readLogs } from "./src/logs/read.ts";
export type { Batch, Logs } from "./src/logs/source.ts";
export { readStorages } from "./src/logs/saved/storage_file.ts";

export type { Level, Threshold } from "./src/entry/level.ts";
export { LoggrError } from "./src/error.ts";
