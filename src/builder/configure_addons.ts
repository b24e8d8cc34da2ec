import { LEVEL_NAMES, levelsPassing, parseThreshold, type Threshold } from "../entry/level.ts";
import { identify } from "../pack/identity.ts";
import type { Pack } from "../pack/pack.ts";
import { chatComponents } from "./chat_format.ts";
import type { Addon, Config } from "./config/types.ts";
import { addFunction, addToTag, fillIn, generated, removeMember } from "./generate.ts";
import { quoteSnbt } from "../nbt/quote.ts";

/**
 * Writes the config's settings into the `included` add-ons. `host` is the last merged pack, if
 * there is one: the pack that loggr ships in.
 */
export function configureAddons(pack: Pack, config: Config, included: Addon[], host?: Pack): Pack {
  const { levels = {}, chat: { format } = {}, history: { capacity } = {} } = config;
  const { level, limit } = config.console ?? {};
  if (included.includes("levels")) {
    const commands = Object.entries(levels).map(levelCommand);
    // A tag runs each function once, at the function's first position. If two packs with equal
    // levels shared a function, a pack loaded between them would override the later pack. A comment
    // that names the host gives each pack's function a different hash, and so its own id.
    if (host && commands.length > 0) commands.unshift(`# For ${identify(host)}`);
    pack = addSettings(pack, "levels", commands);
  }
  if (included.includes("history") && capacity) {
    pack = replaceDefault(pack, "history", "capacity", raise("#capacity loggr.history", capacity));
  }
  if (included.includes("console") && level) {
    const allowed = levelsPassing(level).length;
    pack = replaceDefault(pack, "console", "level", raise("#allowed loggr.console", allowed));
  }
  if (included.includes("console") && limit) {
    pack = replaceDefault(pack, "console", "limit", raise("#limit loggr.console", limit));
  }
  if (included.includes("chat") && format) pack = fillInChatFormat(pack, format);
  return pack;
}

function fillInChatFormat(pack: Pack, format: string): Pack {
  const nextLine = "\\\n        ";
  for (const name of LEVEL_NAMES) {
    const list = `[${nextLine}${chatComponents(format, name).join(`, ${nextLine}`)}]`;
    pack = fillIn(pack, `loggr.chat:_/print/${name}`, /(?<="extra": )\[[^]*\]/, list);
  }
  return pack;
}

/**
 * Adds a function of `commands` to the add-on's config tag. The game merges tags, so the settings
 * of every pack that ships loggr take effect.
 */
function addSettings(pack: Pack, addon: Addon, commands: string[]): Pack {
  if (commands.length === 0) return pack;
  const folder = `loggr.${addon}:_/config`;
  const settings = generated(folder, commands);
  return addToTag(addFunction(pack, settings), `#${folder}`, { id: settings.id, required: false });
}

/**
 * Replaces the default of the setting `key` with `command`. The default is a handwritten function
 * in the config tag, so another pack that ships loggr and leaves `key` unset still applies it.
 */
function replaceDefault(pack: Pack, addon: Addon, key: string, command: string): Pack {
  pack = removeMember(pack, `#loggr.${addon}:_/config`, `loggr.${addon}:_/default/${key}`);
  return addSettings(pack, addon, [command]);
}

/** The command that sets a score to `value`, unless it is higher already. */
function raise(score: string, value: number): string {
  return `execute unless score ${score} matches ${value}.. run scoreboard players set ${score} ${value}`;
}

function levelCommand([source, typed]: [string, Threshold]): string {
  const level = parseThreshold(typed).replace("all", "debug");
  const setting = `{source: ${quoteSnbt(source)}, level: "${level}"}`;
  return `data modify storage loggr.levels:_ configured append value ${setting}`;
}
