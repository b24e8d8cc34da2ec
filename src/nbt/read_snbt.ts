import { LoggrError } from "../error.ts";
import { type Nbt, NbtArray, type NbtCompound, NbtNumber, put } from "./types.ts";

/** For each ASCII code, 1 if that character is allowed in a key or value without quotes. */
const IS_BARE = Uint8Array.from(
  { length: 128 },
  (_, code) => +/[\w.+-]/.test(String.fromCharCode(code)),
);
const WHOLE = /^([+-]?(?:0|[1-9]\d*))([bsl]?)$/i;
const DECIMAL = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([fd]?)$/i;
const NOT_FINITE = /^(NaN|-?Infinity)([fd])$/;
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", s: " ", t: "\t" };

/**
 * Reads SNBT, the text form of NBT, from a position in a longer text such as an NBT path. Log files
 * hold a lot of SNBT, so for speed the common cases are read without regular expressions.
 */
export class SnbtReader {
  at = 0;

  constructor(readonly text: string) {}

  /**
   * Moves past what the sticky `pattern` matches at this position, and returns the match, if any.
   */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text)
      ? this.text.slice(this.at, this.at = pattern.lastIndex)
      : undefined;
  }

  /** Moves past `expected` if it comes next, and returns whether it did. */
  skip(expected: string): boolean {
    const found = this.text.startsWith(expected, this.at);
    if (found) this.at += expected.length;
    return found;
  }

  /** Stops with an error that says what should have come next. */
  expected(what: string): never {
    throw new LoggrError(`expected ${what} at character ${this.at + 1} of ${this.text}`);
  }

  value(): Nbt {
    if (!this.#take("[")) {
      return this.compound() ?? this.quoted() ??
        this.word(this.#bare() || this.expected("a value"));
    }
    const arrayType = this.text[this.at + 1] === ";" && this.match(/[BIL];/y);
    if (arrayType) return this.#array(arrayType[0]);
    const elements: Nbt[] = [];
    while (this.#hasItem("]", elements.length > 0)) elements.push(this.value());
    return this.list(elements);
  }

  /** Reads a compound, if a compound comes next. */
  compound(): NbtCompound | undefined {
    if (!this.#take("{")) return undefined;
    const compound: NbtCompound = {};
    for (let isLater = false; this.#hasItem("}", isLater); isLater = true) {
      const key = this.quoted() ?? (this.#bare() || this.expected("a key"));
      this.#skipSpace();
      if (!this.#take(":")) this.expected('":"');
      this.#skipSpace();
      put(compound, key, this.value());
    }
    return compound;
  }

  /** Reads a quoted string, if a quoted string comes next. */
  quoted(): string | undefined {
    const mark = this.text[this.at];
    if (mark !== '"' && mark !== "'") return undefined;
    this.at++;
    for (let text = "";; text += this.escape(mark)) {
      text += this.match(mark === '"' ? /[^\\"]*/y : /[^\\']*/y);
      if (this.#take(mark)) return text;
      if (!this.#take("\\")) this.expected(`the closing ${mark}`);
    }
  }

  /**
   * Reads the escape after a backslash, and returns the character that it stands for. `_mark` is
   * the quote that encloses the string.
   */
  protected escape(_mark: string): string {
    const code = this.match(/x[\da-fA-F]{2}|u[\da-fA-F]{4}/y);
    if (code) return String.fromCharCode(parseInt(code.slice(1), 16));
    const char = this.match(/[\\"'bfnrst]/y) ?? this.expected("an escape");
    return ESCAPES[char] ?? char;
  }

  /** The value of a list with these elements. */
  protected list(elements: Nbt[]): Nbt {
    return elements;
  }

  /** The value of an element, in an array whose type is `_arrayType`. */
  protected element(word: string, _arrayType: string): bigint {
    return BigInt(word.replace(/[bl]$/i, ""));
  }

  /** The value of text without quotes. */
  protected word(word: string): Nbt {
    const int = +word | 0;
    if (`${int}` === word) return int;
    const lower = word.toLowerCase();
    if (lower === "true" || lower === "false") return new NbtNumber("byte", +(lower === "true"));
    const [, whole, size] = WHOLE.exec(lower) ?? [];
    if (whole) {
      const value = BigInt(whole);
      if (BigInt.asIntN({ b: 8, s: 16, l: 64 }[size] ?? 32, value) !== value) return word;
      if (size === "l") return new NbtNumber("long", value);
      return size ? new NbtNumber(size === "b" ? "byte" : "short", Number(value)) : Number(value);
    }
    const [, decimal, precision] = DECIMAL.exec(lower) ?? NOT_FINITE.exec(word) ?? [];
    if (precision === "f") return new NbtNumber("float", Math.fround(Number(decimal)));
    return precision || decimal?.includes(".") ? new NbtNumber("double", Number(decimal)) : word;
  }

  #array(type: string): NbtArray {
    const values: bigint[] = [];
    while (this.#hasItem("]", values.length > 0)) {
      const word = this.match(/[+-]?\d+[bl]?/iy) ?? this.expected("a whole number");
      values.push(this.element(word, type));
    }
    if (type === "L") return new NbtArray(new BigInt64Array(values));
    return new NbtArray(new (type === "B" ? Int8Array : Int32Array)(values.map(Number)));
  }

  /** Moves to the next item and returns true, or moves past `close` and returns false. */
  #hasItem(close: string, needsComma: boolean): boolean {
    this.#skipSpace();
    if (needsComma && !this.#take(",") && this.text[this.at] !== close) {
      this.expected(`"," or "${close}"`);
    }
    this.#skipSpace();
    return !this.#take(close);
  }

  #bare(): string {
    const start = this.at;
    while (IS_BARE[this.text.charCodeAt(this.at)] === 1) this.at++;
    return this.text.slice(start, this.at);
  }

  #take(char: string): boolean {
    const found = this.text[this.at] === char;
    if (found) this.at++;
    return found;
  }

  #skipSpace(): void {
    const code = this.text.charCodeAt(this.at);
    if (code <= 0x20 || code > 0x7e) this.match(/\s*/y);
  }
}
