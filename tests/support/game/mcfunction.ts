import { LoggrError } from "../../../src/error.ts";
import { child, type Nbt, type NbtCompound, NbtNumber } from "../../../src/nbt/types.ts";
import { noteExpansion } from "./expansions.ts";
import { isDeeper } from "./nbt.ts";
import { parseCommand } from "./parse.ts";
import { compact } from "./snbt.ts";
import { type Command, SNBT_FORMAT } from "./types.ts";

export interface Line {
  command: Command;
  isMacro: boolean;
}

const VARIABLE = /\$\((\w+)\)/g;

/**
 * The newer SNBT parser has no limit but the stack, and no command catches its overflow. On 26.1.2
 * with Java's default stack, that comes at 420 to 500 levels.
 */
const SAFE_DEPTH = 400;

/** The commands of a function file. */
export function commandLines(text: string): string[] {
  const lines = text.replace(/(\r\n?|\n)$/, "").split(/\r\n?|\n/)
    .map((line) => line.replace(/^[ \t]+|[ \t]+$/g, ""));
  if (lines.at(-1)!.endsWith("\\")) throw new Error("The last line ends in a backslash");
  return lines.join("\n").replaceAll("\\\n", "").split("\n")
    .filter((line) => line !== "" && !line.startsWith("#"));
}

const loaded = new Map<string, GameFunction>();

/** Parses a function's text only once, as hundreds of tests load the same pack. */
export function loadFunction(text: string, format: number) {
  return loaded.getOrInsertComputed(`${format} ${text}`, () => new GameFunction(text, format));
}

/** A loaded function. Where the game would drop it with a log error, this throws. */
export class GameFunction {
  #lines: (Line | string)[];
  #variables: string[];
  #cache = new Map<string, Line[] | undefined>();

  constructor(text: string, readonly format: number) {
    if (text.startsWith("\ufeff")) throw new Error("A byte order mark makes line 1 unparsable");
    this.#lines = commandLines(text).map((line) => {
      if (!line.startsWith("$")) return { command: parseCommand(line, format), isMacro: false };
      if (!line.match(VARIABLE)) throw new Error(`A macro line needs a variable: ${line}`);
      return line.slice(1);
    });
    const macros = this.#lines.filter((line) => typeof line === "string").join("\n");
    this.#variables = [...macros.matchAll(VARIABLE)].map(([, name]) => name);
  }

  /** The lines to run, or nothing if an argument is missing or a line does not parse with it. */
  instantiate(args?: NbtCompound): Line[] | undefined {
    if (this.#variables.length === 0) return this.#lines as Line[];
    const values = this.#variables.map((name) => child(args, name));
    if (values.includes(undefined)) return undefined;
    const texts = values.map((value) => argumentText(value!, this.format));
    const key = JSON.stringify(texts);
    if (!this.#cache.has(key)) this.#cache.set(key, this.#expand(texts));
    return this.#cache.get(key);
  }

  #expand(texts: string[]) {
    try {
      return this.#lines.map((line) => {
        if (typeof line !== "string") return line;
        const expanded = line.replace(VARIABLE, (_, name) => texts[this.#variables.indexOf(name)]);
        const command = parseCommand(expanded, this.format);
        noteExpansion(expanded, this.format);
        return { command, isMacro: true };
      });
    } catch (error) {
      if (!(error instanceof LoggrError)) throw error;
    }
  }
}

function argumentText(value: Nbt, format: number): string {
  if (typeof value === "string") return value;
  if (format >= SNBT_FORMAT && isDeeper(value, SAFE_DEPTH)) {
    throw new Error(`Splicing a value over ${SAFE_DEPTH} deep can overflow the server's stack`);
  }
  if (!(value instanceof NbtNumber)) return compact(value, format);
  if (value.type !== "float" && value.type !== "double") return `${value.value}`;
  const digits = value.value.toLocaleString("en", { maximumFractionDigits: 15 });
  return digits.replaceAll(",", "").replace(/^(-?)0\./, "$1.");
}
