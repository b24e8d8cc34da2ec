import { readPath } from "../../../src/nbt/path.ts";
import { SnbtReader } from "../../../src/nbt/read_snbt.ts";
import { type Nbt, NbtNumber, numberOf } from "../../../src/nbt/types.ts";
import { typeOf } from "./nbt.ts";
import { NotModelled, SNBT_FORMAT } from "./types.ts";

/** Hexadecimal, binary, and numbers with an underscore or a suffix that came with format 71. */
const RARE_NUMBER = /^[+-]?(0x[\da-f]|0b[01]|[\d.]+_+\d|\d+([us][bsil]|i)$)/i;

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

  /** Takes one of `words`. The game knows no others, unless they were refused first. */
  oneOf<const T extends string>(...words: T[]): T {
    return words.find((word) => this.literal(word)) ?? this.expected(words.join(" or "));
  }

  /** Stops at any of `words`, which the game knows and this interpreter does not. */
  refuse(...words: string[]) {
    if (words.some((word) => this.literal(word))) this.notModelled();
  }

  notModelled(): never {
    throw new NotModelled(`Not modelled, at character ${this.at + 1}: ${this.text}`);
  }

  id() {
    return this.argument(() => this.bareId());
  }

  /** Reads an id, and nothing after it. */
  bareId() {
    const id = this.match(/(?:[a-z0-9_.-]*:)?[a-z0-9_./-]*/y) || this.expected("an id");
    return id.replace(/^:|^(?!.*:)/, "minecraft:");
  }

  /** Reads the id of a function or of a tag. */
  functionId() {
    return (this.match(/#?/y) ?? "") + this.id();
  }

  /** Reads the name of an objective or of an entity's tag. */
  name() {
    return this.token(/[\w.+-]+/y, "a name");
  }

  int() {
    const value = Number(this.token(/-?\d+/y, "an integer"));
    return (value | 0) === value ? value | 0 : this.expected("32 bits");
  }

  double() {
    return Number(this.token(/-?(?:\d+\.?\d*|\.\d+)/y, "a number"));
  }

  path() {
    return this.argument(() => this.barePath());
  }

  /** Reads an NBT path, and nothing after it. The game allows a final dot. */
  barePath() {
    const path = readPath(this);
    this.skip(".");
    if (path.some((step) => step.kind === "index" && (step.index | 0) !== step.index)) {
      this.expected("32 bits");
    }
    const hasEmptyKey = path.some((step) => step.kind === "key" && step.key === "");
    return hasEmptyKey && this.format >= SNBT_FORMAT ? this.expected("a key") : path;
  }

  nbt() {
    return this.argument(() => this.value());
  }

  nbtCompound() {
    return this.argument(() => this.compound() ?? this.expected("a compound"));
  }

  override value() {
    if (this.format >= SNBT_FORMAT && this.match(/\[(\s+[BIL]\s*|[BIL]\s+);/y)) this.notModelled();
    return super.value();
  }

  override compound() {
    const compound = super.compound();
    return compound && Object.hasOwn(compound, "") ? this.expected("no empty key") : compound;
  }

  protected override escape(mark: string) {
    if (this.format < SNBT_FORMAT) {
      return [mark, "\\"].find((char) => this.skip(char)) ?? this.expected("an escape");
    }
    return this.match(/U[\da-fA-F]{8}|N\{/y) ? this.notModelled() : super.escape(mark);
  }

  /** Before format 71 an element has the array's own suffix. From then it has to fit. */
  protected override element(word: string, arrayType: string) {
    const value = super.element(word, arrayType);
    const bits = (type: string) => ({ B: 8, L: 64 })[type] ?? 32;
    const suffix = /[BL]?$/.exec(word.toUpperCase())![0];
    const isAllowed = this.format < SNBT_FORMAT
      ? bits(suffix) === bits(arrayType)
      : !suffix || bits(suffix) <= bits(arrayType);
    const fits = BigInt.asIntN(bits(suffix || arrayType), value) === value;
    return isAllowed && fits ? value : this.expected(`an element of [${arrayType};]`);
  }

  protected override list(elements: Nbt[]) {
    const mixed = new Set(elements.map(typeOf)).size > 1;
    return mixed && this.format < SNBT_FORMAT ? this.expected("one type of element") : elements;
  }

  protected override word(word: string) {
    const isNew = this.format >= SNBT_FORMAT;
    if (isNew && (RARE_NUMBER.test(word) || this.text[this.at] === "(")) this.notModelled();
    // The game prints these, and reads them back as strings.
    let value = /^-?(NaN|Infinity)/.test(word) ? word : super.word(word);
    if (isNew && /^[+-]?\d+e[+-]?\d+$/i.test(word)) value = super.word(`${word}d`);
    const number = numberOf(value);
    if (isNew && /^[\d.+-]/.test(word) && !Number.isFinite(number)) this.expected("a number");
    const isNegativeZero = value instanceof NbtNumber && Object.is(number, -0);
    return isNegativeZero ? new NbtNumber((value as NbtNumber).type, 0) : value;
  }
}
