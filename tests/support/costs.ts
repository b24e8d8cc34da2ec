// The cases of docs/performance.md, set up in the interpreter.
import type { Config } from "../../mod.ts";
import { fillHistory } from "./history.ts";
import { logCommands, world } from "./packs.ts";

export interface Case {
  config: Config;
  /** The function to call with each input. Default `loggr:api/log`. */
  call?: string;
  listens?: boolean;
  sources?: number;
}

const addons: Config["addons"] = ["chat", "history"];
const eachAtInfo = (sources: number) =>
  Object.fromEntries(Array.from({ length: sources }, (_, n) => [`pack${n}`, "info" as const]));
const byRoot: Config = { addons, levels: { "": "info" } };
const byOwn: Config = { addons, levels: eachAtInfo(48) };
const call = "loggr.levels:api/enabled";

export const CASES = {
  "Core alone": { config: {} },
  "Recorded, nobody listening": { config: { addons } },
  "Recorded, one listener": { config: { addons }, listens: true },
  "Filtered by the root": { config: byRoot },
  "Filtered by its own level": { config: byOwn },
  "api/enabled: no, by the root": { config: byRoot, call },
  "api/enabled: no, by its own level": { config: byOwn, call },
  "Recorded, 1,000 sources": { config: { addons, levels: { other: "info" } }, sources: 1000 },
} satisfies Record<string, Case>;

/** The counts of a debug entry, as the first of its tick, once every source has been seen. */
export function countsOf(format: number, { config, call, listens, sources = 48 }: Case) {
  const game = world(format, config);
  if (config.addons) fillHistory(game, 1000);
  if (listens) game.run('function loggr.chat:listen {level:"all"}', "Alex");
  const prepare = (n: number) =>
    game.run(logCommands(`{message:{n:${n}},source:"pack${n}.main",level:0}`)[0]);
  const command = `function ${call ?? "loggr:api/log"}`;
  for (let n = 0; n < sources; n++) {
    prepare(n);
    game.run(command);
  }
  game.tick();
  prepare(0);
  return game.measure(() => game.run(command));
}
