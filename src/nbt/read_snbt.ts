import { LoggrError } from "../error.ts";
import { type Nbt, NbtArray, type NbtCompound, NbtNumber, put } from "./types.ts";

const WORD = /[\w.+-]+/y;
const WHOLE = /^([+-]?(?:0|[1-9]\d*))([bsl]?)$/i;
const DECIMAL = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([fd]?)$/i;
const NOT_FINITE = /^(NaN|-?Infinity)([fd])$/;
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", s: " ", t: "\t" };

/** Reads SNBT, the text form of NBT, from a position in a longer text such as an NBT path. */
export class SnbtReader {
  at = 0;

  constructor(readonly text: string) {}

  /** Takes what the sticky `pattern` matches here, or nothing. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** Takes `expected` if it comes next. */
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
    const arrayType = this.match(/\[[BIL];/y)?.[1];
    if (arrayType) return this.#array(arrayType);
    if (this.skip("[")) return this.list(this.#items("]", () => this.value()));
    return this.compound() ?? this.quoted() ??
      this.word(this.match(WORD) ?? this.expected("a value"));
  }

  /** Takes a compound, if one comes next. */
  compound(): NbtCompound | undefined {
    if (!this.skip("{")) return undefined;
    const compound: NbtCompound = {};
    this.#items("}", () => {
      const key = this.quoted() ?? this.match(WORD) ?? this.expected("a key");
      if (!this.match(/\s*:\s*/y)) this.expected('":"');
      put(compound, key, this.value());
    });
    return compound;
  }

  /** Takes a string in quotes, if one comes next. */
  quoted(): string | undefined {
    const mark = this.match(/["']/y);
    if (!mark) return undefined;
    let text = "";
    while (!this.skip(mark)) {
      if (this.skip("\\")) text += this.escape(mark);
      else text += this.match(/[^\\"']+|["']/y) ?? this.expected(`the closing ${mark}`);
    }
    return text;
  }

  /** The character that a backslash stands for, in a string enclosed by `_mark`. */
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
    const values = this.#items("]", () => {
      return this.element(this.match(/[+-]?\d+[bl]?/iy) ?? this.expected("a whole number"), type);
    });
    if (type === "L") return new NbtArray(BigInt64Array.from(values));
    return new NbtArray((type === "B" ? Int8Array : Int32Array).from(values.map(Number)));
  }

  #items<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    this.match(/\s*/y);
    while (!this.skip(close)) {
      items.push(item());
      this.match(/\s*/y);
      if (!this.match(/,\s*/y) && this.text[this.at] !== close) this.expected(`"," or "${close}"`);
    }
    return items;
  }
}
