// `tellraw` and `say`: what a player sees in chat.
import { partsOf, readComponent, type Text } from "./component.ts";
import { readJson } from "./json.ts";
import { ordinary } from "./queue.ts";
import type { CommandReader } from "./reader.ts";
import { entities } from "./selector.ts";
import type { Style } from "./style.ts";
import { type Command, SNBT_FORMAT, some } from "./types.ts";

/** A run of text in one style. */
export interface Span extends Style {
  text: string;
}

export interface ChatLine {
  text: string;
  spans: Span[];
}

export function tellraw(reader: CommandReader): Command {
  const { format } = reader;
  const select = entities(reader, { players: true });
  const value = format < SNBT_FORMAT ? reader.argument(() => readJson(reader)) : reader.nbt();
  const component = readComponent(value, format);
  return ordinary((context) => {
    const players = some(select(context));
    for (const player of players) {
      const text = component(context, player, 0);
      let line = lineOf(text);
      if (partsOf(text).flatMap((part) => part.sentAs ?? part.text).some(isTooLong)) {
        context.game.log.push({
          level: "ERROR",
          text: "Error sending packet clientbound/minecraft:system_chat",
        });
        const notice = `Can't deliver chat message, check server logs: ${line.text.slice(0, 256)}`;
        line = lineOf({ text: notice, style: { color: "red" } });
      }
      player.chat.push(line);
    }
    return players.length;
  });
}

/** Plain text from the server, which every player and the game's log get. */
export function say(reader: CommandReader): Command {
  const message = reader.token(/.+/y, "a message");
  if (message.includes("@") || message.length > 256) reader.notModelled();
  return ordinary(({ game, executor }) => {
    if (executor) reader.notModelled();
    const text = `[Server] ${message}`;
    game.log.push({ level: "INFO", text: `[Not Secure] ${text}` });
    for (const { isPlayer, chat } of game.entities) {
      if (isPlayer) chat.push(lineOf({ text, style: {} }));
    }
    return 1;
  });
}

function lineOf(text: Text): ChatLine {
  const spans = spansOf(text, {});
  return { text: spans.map(({ text }) => text).join(""), spans };
}

function spansOf({ text, style: own, extra = [] }: Text, inherited: Style): Span[] {
  const style = { ...inherited, ...own };
  const rest = extra.flatMap((part) => spansOf(part, style));
  if (text === "") return rest;
  return [
    { ...Object.fromEntries(Object.entries(style).filter(([, value]) => value)), text },
    ...rest,
  ];
}

/** Whether a string passes the 65,535 bytes of Java's modified UTF-8 that NBT can hold. */
function isTooLong(text: string) {
  if (text.length * 3 <= 65535) return false;
  const size = (char: string) => char > "\u07ff" ? 3 : char > "\x7f" || char === "\0" ? 2 : 1;
  return text.split("").reduce((sum, char) => sum + size(char), 0) > 65535;
}
