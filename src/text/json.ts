import { LoggrError } from "../error.ts";
import { decode, encode } from "./encoding.ts";

/** A JSON object whose values have not been checked yet. */
export type JsonObject = Record<string, unknown>;

/** Whether a parsed JSON value is an object, as opposed to a list or a plain value. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The bytes of a file that holds `value` as strict JSON, which every version of the game reads. */
export function encodeJson(value: unknown): Uint8Array {
  return encode(`${JSON.stringify(value, null, 2)}\n`);
}

/**
 * Reads a JSON file as people save it, with comments and trailing commas. If a key is repeated, its
 * last value counts, as in the game. With `uniqueKeys`, a repeated key is an error.
 */
export function decodeJson(bytes: Uint8Array, { uniqueKeys = false } = {}): unknown {
  return new JsonReader(decode(bytes), uniqueKeys).document();
}

const BLANK = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const STRING_BODY = /(?:[^"\\\r\n]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4}))*/y;
const MAX_DEPTH = 512;

class JsonReader {
  #at = 0;

  constructor(readonly text: string, readonly uniqueKeys: boolean) {}

  document(): unknown {
    const value = this.#value(0);
    if (this.#peek() !== undefined) this.#expected("the end of the file");
    return value;
  }

  #value(depth: number): unknown {
    if (depth > MAX_DEPTH) this.#fail(`the JSON is nested more than ${MAX_DEPTH} deep`);
    if (this.#skip("{")) return this.#object(depth + 1);
    if (this.#skip("[")) return this.#items("]", () => this.#value(depth + 1));
    if (this.#skip('"')) return this.#string();
    return JSON.parse(this.#match(LITERAL) || this.#expected("a value (text needs double quotes)"));
  }

  #object(depth: number): JsonObject {
    const seen = new Set<string>();
    return Object.fromEntries(this.#items("}", () => {
      if (!this.#skip('"')) this.#expected('a key in double quotes or "}"');
      const key = this.#string();
      if (this.uniqueKeys && seen.has(key)) this.#fail(`the key "${key}" stands twice; keep one`);
      seen.add(key);
      if (!this.#skip(":")) this.#expected('":"');
      return [key, this.#value(depth)];
    }));
  }

  #items<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.#skip(close)) {
      items.push(item());
      if (this.#peek() !== close && !this.#skip(",")) this.#expected(`"," or "${close}"`);
    }
    return items;
  }

  #string(): string {
    const body = this.#match(STRING_BODY);
    if (this.text[this.#at] === "\\") this.#fail("a backslash must be doubled; in a path, use /");
    if (this.text[this.#at] !== '"') this.#fail("the closing quote is missing");
    this.#at++;
    // JSON.parse refuses the raw tabs that people type, so they are escaped first.
    return JSON.parse(`"${body.replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1))}"`);
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.text)?.[0] ?? "";
    this.#at += match.length;
    return match;
  }

  #peek(): string | undefined {
    this.#match(BLANK);
    return this.text[this.#at];
  }

  #skip(char: string): boolean {
    const found = this.#peek() === char;
    if (found) this.#at++;
    return found;
  }

  #expected(what: string): never {
    const found = this.text[this.#at];
    this.#fail(`expected ${what}, but ${found === undefined ? "the file ends" : `found ${found}`}`);
  }

  #fail(problem: string): never {
    const lines = this.text.slice(0, this.#at).split(/\r\n?|\n/);
    throw new LoggrError(`line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${problem}`);
  }
}
