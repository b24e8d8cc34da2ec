// Text components: checked when they are read, and filled in for each player who gets them.
import { LoggrError } from "../../../src/error.ts";
import { select, type Step } from "../../../src/nbt/path.ts";
import { isCompound, type Nbt, type NbtCompound, NbtNumber } from "../../../src/nbt/types.ts";
import type { Entity } from "./entity.ts";
import { parseLenientJson } from "./json.ts";
import { CommandReader } from "./reader.ts";
import { entities } from "./selector.ts";
import { compact, spaced } from "./snbt.ts";
import { flagIn, invalid, readStyle, stringIn, type Style, STYLE_KEYS } from "./style.ts";
import { attempt, type Context, fail, NotModelled, QUOTING_FORMAT, SNBT_FORMAT } from "./types.ts";

/** A component that has been filled in. */
export interface Text {
  text: string;
  style?: Style;
  extra?: Text[];
  /** The strings in which the game sends `text` and the hover, if that is not `text` alone. */
  sentAs?: string[];
}

export type Component = (context: Context, viewer: Entity, depth: number) => Text;

const CONTENTS = { text: literal, translate, score, selector, nbt };

const KEYS = new Set([
  ...Object.keys(CONTENTS),
  ...STYLE_KEYS,
  ..."extra fallback with separator storage entity interpret plain".split(" "),
]);

/** Reads a component. What the game would refuse throws a `LoggrError`. */
export function readComponent(value: Nbt, format: number): Component {
  if (typeof value === "string") return () => ({ text: value });
  if (Array.isArray(value)) {
    const parts = readList(value, format);
    return (context, viewer, depth) =>
      appended(parts.map((part) => part(context, viewer, depth + 1)));
  }
  if (!isCompound(value)) invalid("it must be a string, a list or a compound");
  const kinds = Object.keys(CONTENTS) as (keyof typeof CONTENTS)[];
  const [kind, another] = kinds.filter((key) => key in value);
  if (another) throw new NotModelled(`A component with ${kind} and ${another} is not modelled`);
  if (!kind && !["keybind", "sprite", "player"].some((key) => key in value)) invalid("no content");
  const unknown = Object.keys(value).find((key) => !KEYS.has(key));
  if (unknown) throw new NotModelled(`The component key ${unknown} is not modelled`);

  const content = CONTENTS[kind](value, format);
  const extra = value.extra === undefined ? [] : readList(value.extra, format);
  const { style, hover } = readStyle(value, format);
  const tooltip = hover === undefined ? undefined : readComponent(hover, format);
  return (context, viewer, depth) => {
    if (depth > 100) throw new NotModelled("Components more than 100 deep are not modelled");
    const own = appended([content, ...extra].map((part) => part(context, viewer, depth + 1)));
    if (!tooltip) return { ...own, style: { ...own.style, ...style } };
    const shown = partsOf(tooltip(context, viewer, depth + 1));
    const hover = shown.map(({ text }) => text).join("");
    const sentAs = [own, ...shown].flatMap((part) => part.sentAs ?? part.text);
    return { ...own, style: { ...own.style, ...style, hover }, sentAs };
  };
}

/** A text and all that is below it, in order. */
export function partsOf(text: Text): Text[] {
  return [text, ...(text.extra ?? []).flatMap(partsOf)];
}

function readList(value: Nbt, format: number) {
  if (!Array.isArray(value) || value.length === 0) invalid('a list or "extra" needs elements');
  return value.map((part) => readComponent(part, format));
}

/** The first text with the others after it, which inherit its style. */
function appended([first = { text: "" }, ...rest]: Text[]): Text {
  return rest.length === 0 ? first : { ...first, extra: [...first.extra ?? [], ...rest] };
}

function separated(texts: Text[], separator: Text) {
  return texts.flatMap((text) => [separator, text]).slice(1);
}

function literal(component: NbtCompound): Component {
  const text = stringIn(component, "text");
  return () => ({ text });
}

/** No language knows the key here, so the fallback is shown: as it is, if it is malformed. */
function translate(component: NbtCompound, format: number): Component {
  if (component.fallback === undefined) throw new NotModelled("Translations are not modelled");
  const template = stringIn(component, "fallback");
  const args = [component.with ?? []].flat().map((arg) => {
    if (arg instanceof NbtNumber) {
      throw new NotModelled("Only ints are modelled as numbers in with");
    }
    return readComponent(typeof arg === "number" ? `${arg}` : arg, format);
  });
  let next = 0;
  const parts = template.split(/(%%|%(?:\d+\$)?s)/).map((part, index): Component | undefined => {
    if (index % 2 === 0) return part.includes("%") ? undefined : () => ({ text: part });
    if (part === "%%") return () => ({ text: "%" });
    return args[part === "%s" ? next++ : parseInt(part.slice(1)) - 1];
  });
  if (parts.includes(undefined)) return () => ({ text: template });
  return (...scene) => ({ text: "", extra: parts.map((part) => part!(...scene)) });
}

function score(component: NbtCompound, format: number): Component {
  const [name, objective] = ["name", "objective"].map((key) => stringIn(component.score, key));
  const find = name.startsWith("@") ? entities(new CommandReader(name, format)) : () => [];
  return (context, viewer) => {
    const [holder, another] = name === "*" ? [viewer] : find(context);
    return another
      ? fail()
      : { text: `${context.game.score(holder?.name ?? name, objective) ?? ""}` };
  };
}

function selector(component: NbtCompound, format: number): Component {
  const find = entities(new CommandReader(stringIn(component, "selector"), format));
  const separator = readComponent(component.separator ?? { text: ", ", color: "gray" }, format);
  return (context, viewer, depth) => ({
    text: "",
    extra: separated(find(context).map(displayName), separator(context, viewer, depth)),
  });
}

/** A name brings its own hover, which describes the entity, and a player's its own click too. */
function displayName({ isPlayer, name }: Entity): Text {
  if (!isPlayer) return { text: "Marker", style: { hover: "Marker" } };
  return { text: name, style: { hover: name, click: undefined, suggest: `/tell ${name} ` } };
}

function nbt(component: NbtCompound, format: number): Component {
  const interprets = flagIn(component, "interpret", format);
  if (interprets && flagIn(component, "plain", format) && format >= QUOTING_FORMAT) {
    invalid('"plain" is an error together with "interpret"');
  }
  const path = readPathIn(stringIn(component, "nbt"), format);
  const roots = readRoots(component, format);
  const separator = readComponent(component.separator ?? ", ", format);
  return (context, viewer, depth) => {
    const values = path ? roots(context).flatMap((root) => select(root, path)) : [];
    const texts = values.flatMap((value) =>
      interprets ? interpreted(value, context, viewer, depth) : shown(value, format)
    );
    return appended(separated(texts, separator(context, viewer, depth)));
  };
}

/** A path that does not parse is an error from 26.1, and before that shows nothing. */
function readPathIn(text: string, format: number): Step[] | undefined {
  try {
    const reader = new CommandReader(text, format);
    const path = reader.done ? [] : reader.barePath();
    return reader.done || format < QUOTING_FORMAT ? path : reader.expected("the end of the path");
  } catch (error) {
    if (!(error instanceof LoggrError) || format >= QUOTING_FORMAT) throw error;
  }
}

function readRoots(component: NbtCompound, format: number): (context: Context) => NbtCompound[] {
  if (component.entity === undefined) {
    const id = new CommandReader(stringIn(component, "storage"), format).id();
    return ({ game }) => [game.storage(id)];
  }
  const find = entities(new CommandReader(stringIn(component, "entity"), format));
  return (context) => find(context).map((entity) => entity.nbt());
}

function asString(value: Nbt, format: number) {
  return typeof value === "string" ? value : compact(value, format);
}

/** The colours that 26.1 gives to the parts of a value are not modelled. */
function shown(value: Nbt, format: number): Text {
  if (format < QUOTING_FORMAT) return { text: asString(value, format) };
  return { text: spaced(value), sentAs: stringsIn(value) };
}

function stringsIn(value: Nbt): string[] {
  if (typeof value === "string") return [spaced(value).slice(1, -1)];
  return Array.isArray(value) || isCompound(value) ? Object.values(value).flatMap(stringsIn) : [];
}

/** A value that is no component is left out, with a warning. */
function interpreted(value: Nbt, context: Context, viewer: Entity, depth: number): Text[] {
  const { format, log } = context.game;
  const isJson = format < SNBT_FORMAT;
  try {
    const source = isJson ? parseLenientJson(asString(value, format)) : value;
    const text = attempt(() => readComponent(source, format)(context, viewer, depth));
    if (text) return [text];
  } catch (error) {
    if (!(error instanceof LoggrError)) throw error;
  }
  const printed = (isJson ? asString : compact)(value, format);
  log.push({ level: "WARN", text: `Failed to parse component: ${printed}` });
  return [];
}
