// What the datapack costs in game, counted by the interpreter.
import type { Addon } from "../../mod.ts";
import { ADDONS } from "../../src/build/addons.ts";
import type { Game } from "../support/game/game.ts";
import { fillHistory } from "../support/history.ts";
import { world } from "../support/packs.ts";

const input = (source = "db.users") => `{message:"Hello",source:"${source}",level:3}`;
const LOG = "function loggr:api/log";

function start(addons: Addon[], { sources = 1, capacity = 10 } = {}) {
  const levels = Object.fromEntries(
    Array.from({ length: sources }, (_, n) => [`s${n}`, "off" as const]),
  );
  const game = world(121, { addons, levels, history: { capacity } });
  fillHistory(game, capacity);
  return game;
}

/** The counts of `command`, once `source` has been seen before, as the first call of its tick. */
function measure(game: Game, command: string, source?: string, player?: string) {
  game.run(`data modify storage loggr:in log set value ${input()}`);
  game.run(LOG);
  game.tick().run(`data modify storage loggr:in log set value ${input(source)}`);
  return game.measure(() => game.run(command, player));
}

export function benchCommands() {
  const [idle, listening] = [start(ADDONS), start(["chat"])];
  listening.run('function loggr.chat:listen {level:"all"}', "Alex");
  const largest = () => start(["chat", "history"], { sources: 1000, capacity: 10_000 });
  const find = 'function loggr.history:find {source:"db",level:"all",page:1}';
  return {
    "Idle tick, all add-ons": idle.measure(() => idle.tick()),
    "Core alone": measure(start([]), LOG),
    "With quick": measure(start(["quick"]), `function loggr.quick:info {log:${input()}}`),
    "With levels": measure(start(["levels"]), LOG),
    "With levels, new source of 8 characters": measure(start(["levels"]), LOG, "ui.menus"),
    "With chat, nobody listening": measure(start(["chat"]), LOG),
    "With chat, one listener": measure(listening, LOG),
    "With history, full": measure(start(["history"]), LOG),
    "Chat and history: 1 level, 10 entries": measure(start(["chat", "history"]), LOG),
    "Chat and history: 1,000 levels, 10,000 entries": measure(largest(), LOG),
    "api/enabled": measure(start(["levels"]), "function loggr.levels:api/enabled"),
    "find by source in 10,000 entries": measure(largest(), find, undefined, "Alex"),
  };
}
