// The escape sequences and control characters that programs write to control a terminal.
// deno-lint-ignore-file no-control-regex
import { printable } from "./printable.ts";

/** An escape sequence, such as a colour code. */
export const ESCAPE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[()]?[0-Z`-~])/g;
/** The `>` prompt that a server's console prints, and then erases before each line of its log. */
export const PROMPT = />[. ]{0,8}[\r\b]{1,8}|>[^\r[]{0,80}\r(?=.)/;

const COLOR = /^\x1b\[[\d;:]*m$/;
const AROUND_LINE = new RegExp(
  String.raw`(?<=^(?:\x1b\[[\d;:]*m){0,8})(?:[\ufeff\r]|${PROMPT.source}){1,8}|\r{1,8}$`,
  "g",
);

/**
 * Makes a line from another program safe to print. Colour codes and tabs stay. Other escape
 * sequences and the console's prompt are removed, and other control characters are escaped.
 */
export function keepOnlyColors(line: string): string {
  return line.replace(ESCAPE, (escape) => COLOR.test(escape) ? escape : "")
    .replace(AROUND_LINE, "")
    .replace(/(\x1b\[[\d;:]*m|\t)|[^\x1b\t]+|\x1b/g, (text, kept) => kept ?? printable(text));
}
