import type { CommandReader } from "./reader.ts";
import { type Context, fail } from "./types.ts";

/** Reads a range such as `1..`, `..3`, `0..3` or `2`. */
export function parseRange(text: string, reader: CommandReader): (value?: number) => boolean {
  if (!/^(-?\d+|-?\d+\.\.(-?\d+)?|\.\.-?\d+)$/.test(text)) reader.expected("a range");
  const [min, max = min] = text.split("..");
  if (min && max && Number(min) > Number(max)) reader.expected("a rising range");
  return (value) =>
    value !== undefined && (!min || value >= Number(min)) && (!max || value <= Number(max));
}

/** Reads a selector. Players are the only entities here. */
export function selector(reader: CommandReader): (context: Context) => string[] {
  const [, kind, objective, range] =
    /^@([as])(?:\[(?:type=player|scores=\{([\w.-]+)=([-\d.]+)\})\])?$/.exec(reader.token()) ??
      reader.notModelled();
  const inRange = objective ? parseRange(range, reader) : () => true;
  return ({ game, player }) =>
    [...game.players.keys()].filter((name) =>
      (kind === "a" || name === player) && inRange(game.score(name, objective))
    );
}

/** Reads a score holder: a selector or a name. */
export function holders(reader: CommandReader): (context: Context) => string[] {
  if (reader.text[reader.at] !== "@") {
    const name = reader.token();
    return name === "*" ? reader.notModelled() : () => [name];
  }
  const select = selector(reader);
  return (context) => select(context).length > 0 ? select(context) : fail();
}
