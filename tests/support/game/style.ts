// The style of a text component, and how it is inherited.
import { LoggrError } from "../../../src/error.ts";
import { child, type Nbt, type NbtCompound, numberOf } from "../../../src/nbt/types.ts";
import { typeOf } from "./nbt.ts";
import { NotModelled, SNBT_FORMAT } from "./types.ts";

export interface Style {
  color?: string;
  italic?: boolean;
  underlined?: boolean;
  hover?: string;
  /** The command that a click runs. */
  click?: string;
  /** The text that a click puts in the chat box. */
  suggest?: string;
}

export const STYLE_KEYS =
  "color bold italic underlined clickEvent hoverEvent click_event hover_event".split(" ");

const COLOR =
  /^(#[\da-fA-F]{1,6}|black|white|gold|yellow|light_purple|dark_purple|(dark_)?(aqua|blue|gray|green|red))$/;

/** Refuses a component as the game does. */
export function invalid(why: string): never {
  throw new LoggrError(`Not a text component: ${why}`);
}

export function stringIn(parent: Nbt | undefined, key: string): string {
  const value = child(parent, key);
  return typeof value === "string" ? value : invalid(`"${key}" must be a string`);
}

/** Any number is a flag in NBT. In JSON only `true` and `false` are, which are read as bytes. */
export function flagIn(component: NbtCompound, key: string, format: number) {
  const value = component[key];
  if (numberOf(value) === undefined) return undefined;
  return format >= SNBT_FORMAT || typeOf(value) === "byte" ? numberOf(value) !== 0 : undefined;
}

/** Reads the style in the spelling of `format`. The hover is left as a component to resolve. */
export function readStyle(component: NbtCompound, format: number): { style: Style; hover?: Nbt } {
  const style: Style = {};
  if (component.color !== undefined) style.color = stringIn(component, "color");
  if (!COLOR.test(style.color ?? "white")) invalid(`there is no colour ${style.color}`);
  for (const flag of ["bold", "italic", "underlined"] as const) {
    if (component[flag] === undefined) continue;
    const isOn = flagIn(component, flag, format) ?? invalid(`"${flag}" must be true or false`);
    if (flag !== "bold") style[flag] = isOn;
  }
  const isNew = format >= SNBT_FORMAT;
  const click = component[isNew ? "click_event" : "clickEvent"];
  if (click !== undefined) Object.assign(style, readClick(click, isNew));
  const hover = component[isNew ? "hover_event" : "hoverEvent"];
  if (hover === undefined) return { style };
  if (stringIn(hover, "action") !== "show_text") {
    throw new NotModelled("Only show_text is modelled");
  }
  const shown = (isNew ? undefined : child(hover, "contents")) ?? child(hover, "value");
  return { style, hover: shown ?? invalid("a hover needs its text") };
}

/** Sets both kinds of click, since a component has only one and inherits no other. */
function readClick(event: Nbt, isNew: boolean): Style {
  const action = stringIn(event, "action");
  if (action !== "run_command" && action !== "suggest_command") {
    throw new NotModelled(`The click action ${action} is not modelled`);
  }
  const command = stringIn(event, isNew ? "command" : "value");
  const isTypable = /^[ -~\x80-\xa6\xa8-\uffff]*$/.test(command);
  if (isNew && !isTypable) invalid("a click holds a control character or §");
  const runs = action === "run_command";
  if (!isTypable || command.length > 256 || (runs && !command.startsWith("/"))) {
    throw new Error(`This click does not work on every server: ${command}`);
  }
  return { click: runs ? command : undefined, suggest: runs ? undefined : command };
}
