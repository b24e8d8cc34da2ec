// Finds the calls of loggr's functions in the text of a function. This is not a full command
// parser: it skips any line that is not plainly a call.
import { LoggrError } from "../error.ts";
import { SnbtReader } from "../nbt/read_snbt.ts";

/** A call of a function or tag whose id starts with `log`, and so may be meant for loggr. */
export interface Call {
  id: string;
  /** The number of the line on which the command starts, counted from 1. */
  line: number;
  /**
   * The keys of the macro arguments. Undefined if the arguments are passed by `with`, or cannot be
   * parsed.
   */
  keys?: string[];
}

const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const CONDITION = / (?:if|unless) function (#?log\S+)/g;
const CALL = /^(schedule )?function (#?log[^\s{]+)\s*/;

export function callsIn(text: string): Call[] {
  let next = 1;
  // A line that ends in a backslash goes on in the next.
  return text.split(/(?<!\\[ \t]*)\n/).flatMap((lines) => {
    const line = next;
    next += lines.split("\n").length;
    if (!lines.includes("log")) return [];
    const command = lines.replace(/\\[ \t]*\n[ \t]*/g, "").trim();
    return callsInCommand(command).map((call) => ({ ...call, line }));
  });
}

function callsInCommand(command: string): Omit<Call, "line">[] {
  const [, isScheduled, id] = CALL.exec(command) ?? [];
  if (id) return [{ id, keys: isScheduled ? [] : keysOf(command.replace(CALL, "")) }];
  if (!/^(execute|return) /.test(command)) return [];

  const blanked = command.replace(QUOTED, (quoted) => "_".repeat(quoted.length));
  const [before] = blanked.split(" run ", 1);
  const conditions = [...before.matchAll(CONDITION)].map(([, id]) => ({ id, keys: [] }));
  return [...conditions, ...callsInCommand(command.slice(`${before} run `.length))];
}

function keysOf(args: string): string[] | undefined {
  if (args === "") return [];
  try {
    const compound = new SnbtReader(args).compound();
    return compound && Object.keys(compound);
  } catch (error) {
    // A RangeError is a stack overflow, from arguments nested far deeper than the game accepts.
    if (error instanceof LoggrError || error instanceof RangeError) return undefined;
    throw error;
  }
}
