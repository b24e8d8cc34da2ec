// Reading a record: the game's error message in which the console add-on has embedded an entry.
import { LoggrError } from "../../../error.ts";
import { SnbtReader } from "../../../nbt/read_snbt.ts";
import { type Nbt, type NbtCompound, unwrap } from "../../../nbt/types.ts";
import type { Head } from "./head.ts";

/** What every record has on its first line, whatever a web panel has done to its spaces. */
export const RECORD_KEY = /\{loggr:/;

// The message lists two item components, in either order. The entry is in `custom_data`.
const OPENING =
  /Failed to apply component patch '\{(?:[\w:]+=>\w+, )?minecraft:custom_data=>(?=\{loggr:)/y;
const CLOSING = /(?:, [\w:]+=>\w+)?\}' to item: '[^'[\n]*'/y;
/** The game's own limit on the nesting of NBT. */
const MAX_DEPTH = 512;

/** Whether `line`, whose head is `head`, has a record that {@linkcode readRecord} cannot see. */
export function hasUnreadableRecord(line: string, head?: Head): boolean {
  const at = line.search(/custom_data=(?:>|&gt;|\\u003e)\{loggr:/);
  if (at < 0) return false;
  // A line may merely quote a record, as chat can. So the line must look like the game's error.
  if (head) {
    return head.level === "ERROR" && /^\W*Failed.{1,6}to.{1,6}apply/.test(line.slice(head.length));
  }
  const before = line.slice(0, at);
  return !/<\w+>\s|\*\s|command|Exception/.test(before) &&
    (before.includes("ERROR") || !/INFO|WARN/.test(before));
}

/**
 * Reads the record that `text` starts with. Returns its data or its fault, and the position at
 * which reading stopped. Returns `undefined` for other text, such as another pack's similar error.
 */
export function readRecord(
  text: string,
): { end: number; data?: NbtCompound; fault?: string } | undefined {
  const reader = new RecordReader(text);
  if (!reader.match(OPENING)) return undefined;
  try {
    const data = reader.compound()!;
    if (!reader.match(CLOSING)) reader.expected("the end of the record");
    return { data, end: reader.at };
  } catch (error) {
    if (!(error instanceof LoggrError)) throw error;
    return { fault: error.message, end: reader.at };
  }
}

/** Reads SNBT as the game prints it, from text that may be damaged. */
class RecordReader extends SnbtReader {
  #depth = 0;

  override value(): Nbt {
    if (++this.#depth > MAX_DEPTH) this.expected(`no more than ${MAX_DEPTH} levels`);
    const value = super.value();
    this.#depth--;
    return value;
  }

  override expected(what: string): never {
    throw new LoggrError(`expected ${what}`);
  }

  // 1.21.1 turns some inner lists into arrays, and then wraps each element as `{"": value}`.
  protected override list(elements: Nbt[]): Nbt {
    return elements.map(unwrap);
  }

  // The game puts every string in quotes, so a word that is no number is damage.
  protected override word(word: string): Nbt {
    const value = super.word(word);
    return typeof value === "string" ? this.expected("a value") : value;
  }
}
