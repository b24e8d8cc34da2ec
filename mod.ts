/**
 * Build and ship the loggr datapack, and read its logs from a saved world or the game's log files.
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
export { build, type BuildReport } from "./src/builder/build.ts";
export type { Addon, BuildOptions, Config, Subscriber } from "./src/builder/config/types.ts";
export { loadConfig } from "./src/builder/config/load.ts";
export { merge, type Merged } from "./src/builder/merge.ts";
export type { Output } from "./src/builder/places.ts";
export type { Dependency, Loader, ModOptions } from "./src/pack/jar/mod_options.ts";
export type { FilterPattern } from "./src/pack/metadata.ts";

export type { Entry } from "./src/reader/entry.ts";
export type { Filter } from "./src/reader/filter.ts";
export { type Formatter, textFormatter } from "./src/reader/output/format.ts";
export { type Nbt, NbtArray, type NbtCompound, NbtNumber } from "./src/nbt/types.ts";
export { renderPage } from "./src/reader/output/page/render.ts";
export type { Query } from "./src/reader/query.ts";
export { followLogs, readLogs } from "./src/reader/read.ts";
export type { Batch, Logs } from "./src/reader/source.ts";
export { readStorages } from "./src/reader/saved/storage_file.ts";

export type { Level, Threshold } from "./src/entry/level.ts";
export { LoggrError } from "./src/error.ts";
