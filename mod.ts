export { build } from "./src/build/build.ts";
export type { Config, Subscriber } from "./src/build/config.ts";
export { loadConfig } from "./src/build/load_config.ts";
export { LoggrError } from "./src/error.ts";
