import { LEVEL_NAMES, type Threshold } from "../entry/level.ts";
import type { Pack } from "../pack/pack.ts";
import { chatComponents } from "./chat_format.ts";
import type { Addon, Config } from "./config.ts";
import { fillIn } from "./fill_in.ts";
import { quoteSnbt } from "./quote.ts";

/** Writes the config's settings into those of the add-ons that the pack holds. */
export function configureAddons(pack: Pack, config: Config, included: Addon[]): Pack {
  const { levels, chat, history } = config;
  if (levels && included.includes("levels")) {
    const settings = Object.entries({ "": "debug" as Threshold, ...levels }).map(levelSetting);
    pack = fillIn(pack, "loggr.levels:_/config", /(?<=set value ).*/, listOf(settings));
  }
  if (chat?.format && included.includes("chat")) {
    const components = listOf(chatComponents(chat.format));
    pack = fillIn(pack, "loggr.chat:_/line", /(?<="extra": )\[[^]*\]/, components);
  }
  if (history?.capacity && included.includes("history")) {
    pack = fillIn(pack, "loggr.history:_/config", /(?<=set value ).*/, `${history.capacity}`);
  }
  return pack;
}

function levelSetting([source, level]: [string, Threshold]): string {
  return `{source: ${quoteSnbt(source)}, level: "${level === "all" ? LEVEL_NAMES[0] : level}"}`;
}

function listOf(items: string[]): string {
  return `[\\\n        ${items.join(", \\\n        ")}]`;
}
