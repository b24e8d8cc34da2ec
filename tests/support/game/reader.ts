import { readPath } from "../../../src/nbt/path.ts";
import { SnbtReader } from "../../../src/nbt/read_snbt.ts";
import type { Nbt } from "../../../src/nbt/types.ts";
import { typeOf } from "./nbt.ts";
import { NotModelled, SNBT_FORMAT } from "./types.ts";

/** Reads one command as the game of the given pack format does. */
export class CommandReader extends SnbtReader {
  constructor(text: string, readonly format: number) {
    super(text);
  }

  get done() {
    return this.at === this.text.length;
  }

  /** Reads an argument and the single space after it. */
  argument<T>(read: () => T): T {
    const value = read();
    if (!this.done && (!this.skip(" ") || this.done)) this.expected("one space or the end");
    return value;
  }

  token(pattern = /[^ ]+/y, what = "an argument") {
    return this.argument(() => this.match(pattern) ?? this.expected(what));
  }

  /** Takes `word` if it is the next argument. */
  literal(word: string) {
    const found = `${this.text.slice(this.at, this.at + word.length + 1)} `.startsWith(`${word} `);
    if (found) this.token();
    return found;
  }

  /** Takes one of `words`. The game knows others, so anything else is not modelled. */
  oneOf<const T extends string>(...words: T[]): T {
    return words.find((word) => this.literal(word)) ?? this.notModelled();
  }

  notModelled(): never {
    throw new NotModelled(`Not modelled, at character ${this.at + 1}: ${this.text}`);
  }

  id() {
    const id = this.token(/#?(?:[a-z0-9_.-]+:)?[a-z0-9_./-]+/y, "an id");
    return id.includes(":") ? id : id.replace(/^#?/, "$&minecraft:");
  }

  int() {
    const value = Number(this.token(/-?\d+/y, "an integer"));
    return (value | 0) === value ? value | 0 : this.expected("32 bits");
  }

  double() {
    return Number(this.token(/-?(?:\d+\.?\d*|\.\d+)/y, "a number"));
  }

  path() {
    return this.argument(() => readPath(this));
  }

  nbt() {
    return this.argument(() => this.value());
  }

  nbtCompound() {
    return this.argument(() => this.compound() ?? this.expected("a compound"));
  }

  protected override escape(mark: string) {
    if (this.format >= SNBT_FORMAT) return super.escape(mark);
    return [mark, "\\"].find((char) => this.skip(char)) ?? this.expected("an escape");
  }

  protected override list(elements: Nbt[]) {
    const mixed = new Set(elements.map(typeOf)).size > 1;
    return mixed && this.format < SNBT_FORMAT ? this.expected("one type of element") : elements;
  }

  protected override word(word: string) {
    const value = super.word(word);
    const numberLike = typeof value === "string" && /^[\d.+-]/.test(word);
    return numberLike && this.format >= SNBT_FORMAT ? this.expected("a number") : value;
  }
}
