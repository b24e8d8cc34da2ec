// JSON as the game reads it for text before 1.21.5. The result is NBT, as that of later versions is.
import { SnbtReader } from "../../../src/nbt/read_snbt.ts";
import { type Nbt, type NbtCompound, NbtNumber, put } from "../../../src/nbt/types.ts";

const STRICT = { space: /[ \t\r\n]*/y, quote: /"/y, colon: /:/y, comma: /,/y };
const LENIENT = {
  space: /(?:[ \t\r\n]|\/\*[^]*?\*\/|(?:\/\/|#).*)*/y,
  quote: /["']/y,
  colon: /:|=>?/y,
  comma: /[,;]/y,
};
const WORD = /[^ \t\f\r\n/\\;#={}[\]:,]+/y;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** Reads a whole text as lenient JSON, which also has comments, single quotes and bare words. */
export function parseLenientJson(text: string): Nbt {
  const reader = new SnbtReader(text);
  const value = readJson(reader, LENIENT);
  reader.match(STRICT.space);
  return reader.at === text.length ? value : reader.expected("the end");
}

export function readJson(reader: SnbtReader, rules = STRICT): Nbt {
  const take = (pattern: RegExp) => (reader.match(rules.space), reader.match(pattern));
  const bare = (word?: string) => word && rules === LENIENT ? word : reader.expected("JSON");

  function items(close: RegExp, item: () => void) {
    if (take(close)) return;
    do item(); while (take(rules.comma));
    if (!take(close)) reader.expected("the end of a list or an object");
  }

  function quoted() {
    const mark = take(rules.quote);
    if (!mark) return undefined;
    let text = "";
    while (!reader.skip(mark)) {
      const part = reader.match(/[^\\"']+|["']|\\(?:u[\da-fA-F]{4}|[\\/"'bfnrt\n])/y) ??
        reader.expected("more of a string");
      if (part.startsWith("\\u")) text += String.fromCharCode(parseInt(part.slice(2), 16));
      else text += part[0] === "\\" ? ESCAPES[part[1]] ?? part[1] : part;
    }
    return text;
  }

  /** Gives nothing for `null`, which as the value of a key is the same as no key. */
  function value(): Nbt | undefined {
    if (take(/\[/y)) {
      const list: Nbt[] = [];
      items(/]/y, () => list.push(value() ?? reader.expected("no null")));
      return list;
    }
    if (take(/\{/y)) {
      const object: NbtCompound = {};
      items(/}/y, () => {
        const key = quoted() ?? bare(take(WORD));
        const found = take(rules.colon) ? value() : reader.expected('":"');
        if (found !== undefined) put(object, key, found);
      });
      return object;
    }
    return quoted() ?? literal(take(WORD) ?? "");
  }

  function literal(word: string) {
    if (/^null$/i.test(word)) return undefined;
    if (/^(true|false)$/i.test(word)) return new NbtNumber("byte", Number(word.length === 4));
    if (!NUMBER.test(word)) return bare(word);
    return /^-?\d{1,9}$/.test(word) ? Number(word) : new NbtNumber("double", Number(word));
  }

  return value() ?? reader.expected("no null");
}
