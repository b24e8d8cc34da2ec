// `tellraw`: what a player sees of a text component.
import { LoggrError } from "../../../src/error.ts";
import { parsePath, select } from "../../../src/nbt/path.ts";
import { printSnbt, textOf } from "../../../src/nbt/print_snbt.ts";
import { isCompound, type Nbt } from "../../../src/nbt/types.ts";
import type { Game } from "./game.ts";
import type { CommandReader } from "./reader.ts";
import { selector } from "./selector.ts";
import { type Command, fail, NotModelled, ordinary, QUOTING_FORMAT, SNBT_FORMAT } from "./types.ts";

/** A run of text in one style. */
export interface Span {
  text: string;
  color?: string;
  hover?: string;
  click?: string;
}

export interface ChatLine {
  text: string;
  spans: Span[];
}

// deno-lint-ignore no-explicit-any
type Component = any;

const KEYS = new Set(
  "text nbt storage interpret plain score extra color bold clickEvent hoverEvent click_event hover_event"
    .split(" "),
);

export function tellraw(reader: CommandReader): Command {
  const players = selector(reader);
  const component = reader.format < SNBT_FORMAT ? readJson(reader) : asJson(reader.nbt());
  return ordinary((context) => {
    const { game } = context;
    for (const player of players(context)) {
      const spans = render(component, {}, game);
      game.players.get(player)!.push({ text: join(spans), spans });
    }
    return players(context).length || fail();
  });
}

function readJson(reader: CommandReader): Component {
  try {
    return JSON.parse(reader.match(/[^]+/y) ?? "");
  } catch {
    throw new LoggrError(`Not JSON: ${reader.text}`);
  }
}

function asJson(value: Nbt): Component {
  return JSON.parse(JSON.stringify(value));
}

function join(spans: Span[]) {
  return spans.map(({ text }) => text).join("");
}

function render(component: Component, inherited: Omit<Span, "text">, game: Game): Span[] {
  if (typeof component === "string") return render({ text: component }, inherited, game);
  if (Array.isArray(component)) {
    if (component[0] !== "") throw new NotModelled('A list of components must start with ""');
    return render({ text: "", extra: component }, inherited, game);
  }
  const unknown = Object.keys(component).find((key) => !KEYS.has(key));
  if (unknown) throw new NotModelled(`The component key ${unknown} is not modelled`);
  if (component.extra?.length === 0) throw new Error('The game refuses an empty "extra"');

  const style = { ...inherited, ...styleOf(component, game) };
  const text = content(component, game);
  const extra = (component.extra ?? []).flatMap((part: Component) => render(part, style, game));
  return text === "" ? extra : [{ ...style, text }, ...extra];
}

function styleOf(component: Component, game: Game) {
  const isNew = game.format >= SNBT_FORMAT;
  const hover = isNew ? component.hover_event : component.hoverEvent;
  const click = isNew ? component.click_event : component.clickEvent;
  if ((hover && hover.action !== "show_text") || (click && click.action !== "run_command")) {
    throw new NotModelled("Only show_text and run_command are modelled");
  }
  const command = isNew ? click?.command : click?.value;
  if (click && (!/^\/[^\p{Cc}§]*$/u.test(command) || command.length > 256)) {
    throw new Error(`This click does not work on every server: ${command}`);
  }
  return {
    ...component.color && { color: component.color },
    ...hover && { hover: join(render(isNew ? hover.value : hover.contents, {}, game)) },
    ...click && { click: command },
  };
}

function content(component: Component, game: Game): string {
  if (component.score) {
    return `${game.score(component.score.name, component.score.objective) ?? ""}`;
  }
  if (component.nbt === undefined) return component.text.toString();
  if (component.plain && component.interpret && game.format >= QUOTING_FORMAT) {
    throw new Error('"plain" is an error together with "interpret"');
  }
  return select(game.storage(component.storage), parsePath(component.nbt))
    .map((value) => component.interpret ? interpreted(value, game) : shown(value, game))
    .join(", ");
}

function interpreted(value: Nbt, game: Game): string {
  if (typeof value !== "string") throw new NotModelled("Interpreting a non-string is not modelled");
  if (game.format >= SNBT_FORMAT) return value;
  try {
    return join(render(JSON.parse(value), {}, game));
  } catch (error) {
    if (error instanceof SyntaxError) return "";
    throw error;
  }
}

function shown(value: Nbt, game: Game): string {
  return game.format < QUOTING_FORMAT ? textOf(value) : spaced(value);
}

function spaced(value: Nbt): string {
  if (Array.isArray(value)) return `[${value.map(spaced).join(", ")}]`;
  if (!isCompound(value)) return printSnbt(value);
  const keyText = (key: string) => printSnbt({ [key]: 0 }).slice(1, -3);
  return `{${
    Object.keys(value).sort().map((k) => `${keyText(k)}: ${spaced(value[k])}`).join(", ")
  }}`;
}
