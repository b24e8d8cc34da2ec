import { data } from "./data.ts";
import { execute } from "./execute.ts";
import { functionCommand, returnCommand } from "./function.ts";
import { CommandReader } from "./reader.ts";
import { scoreboard } from "./scoreboard.ts";
import { tellraw } from "./text.ts";
import { type Command, ordinary } from "./types.ts";

/** Parses a whole line. What the game would not parse throws a `LoggrError`. */
export function parseCommand(line: string, format: number): Command {
  const reader = new CommandReader(line, format);
  if (line.startsWith("/")) reader.expected("no slash");
  const command = readCommand(reader);
  return reader.done ? command : reader.expected("the end of the command");
}

export function readCommand(reader: CommandReader): Command {
  const readers = {
    data,
    execute,
    function: functionCommand,
    return: returnCommand,
    scoreboard,
    tellraw,
    time,
  };
  return readers[reader.oneOf(...Object.keys(readers) as (keyof typeof readers)[])](reader);
}

function time(reader: CommandReader): Command {
  reader.oneOf("query");
  reader.oneOf("gametime");
  return ordinary(({ game }) => game.time % 2147483647);
}
