import { LEVEL_NAMES, type Threshold } from "../entry/level.ts";
import type { Pack, Warn } from "../pack/pack.ts";
import { chatComponents } from "./chat_format.ts";
import type { Addon, Config } from "./config.ts";
import { fillIn } from "./fill_in.ts";
import { quoteSnbt } from "./quote.ts";

/** Writes the config's settings into those of the add-ons that the pack holds. */
export function configureAddons(pack: Pack, config: Config, included: Addon[], warn: Warn): Pack {
  const isConfigured = (addon: Addon & keyof Config) => {
    if (config[addon] && !included.includes(addon)) {
      warn(`"${addon}" in the config has no effect without the ${addon} add-on`);
    }
    return included.includes(addon);
  };
  const { levels, chat, history } = config;
  if (isConfigured("levels") && levels) {
    const settings = Object.entries({ "": "debug" as Threshold, ...levels }).map(levelSetting);
    pack = fillIn(pack, "loggr.levels:_/config", /(?<=set value ).*/, listOf(settings));
  }
  if (isConfigured("chat") && chat?.format) {
    const components = listOf(chatComponents(chat.format));
    pack = fillIn(pack, "loggr.chat:_/line", /(?<="extra": )\[[^]*\]/, components);
  }
  if (isConfigured("history") && history?.capacity) {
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
