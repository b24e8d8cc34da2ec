import { select, type Step } from "../../../src/nbt/path.ts";
import { textOf } from "../../../src/nbt/print_snbt.ts";
import { elementsOf, type Nbt, type NbtCompound, numberOf } from "../../../src/nbt/types.ts";
import type { Game } from "./game.ts";
import { insert, merge, remove, set } from "./nbt.ts";
import type { CommandReader } from "./reader.ts";
import { type Command, fail, ordinary } from "./types.ts";

/** Java's cast from double to int, which saturates. */
export function toInt(value: number) {
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Math.trunc(value))) | 0;
}

export function storageId(reader: CommandReader) {
  reader.oneOf("storage");
  return reader.id();
}

/** Reads `storage <id> [<path>]`. The result fails where the path matches nothing. */
export function storageSource(reader: CommandReader): (game: Game) => Nbt[] {
  const id = storageId(reader);
  const path = reader.done ? [] : reader.path();
  return (game) => {
    const values = select(game.storage(id), path);
    return values.length > 0 ? values : fail();
  };
}

export function single(values: Nbt[]) {
  return values.length === 1 ? values[0] : fail();
}

export function data(reader: CommandReader): Command {
  const action = reader.oneOf("get", "merge", "modify", "remove");
  if (action === "get") return get(reader);
  const id = storageId(reader);
  if (action === "merge") {
    const value = reader.nbtCompound();
    return ordinary(({ game }) => game.change(id, (root) => merge(root, [], [value])) || fail());
  }
  const path = reader.path();
  if (action === "remove") {
    return ordinary(({ game }) => game.change(id, (root) => remove(root, path)) || fail());
  }
  const apply = modification(reader, path);
  const source = modificationSource(reader);
  return ordinary(({ game }) => {
    const values = source(game);
    return game.change(id, (root) => apply(root, values)) || fail();
  });
}

function get(reader: CommandReader): Command {
  const wholeStorage = /^storage \S+$/.test(reader.text.slice(reader.at));
  const source = storageSource(reader);
  const scale = reader.done ? undefined : reader.double();
  return ordinary(({ game }) => {
    if (wholeStorage) return 1;
    const value = single(source(game));
    const number = numberOf(value);
    if (number !== undefined) return toInt(Math.floor(number * (scale ?? 1)));
    if (scale !== undefined) fail();
    return (typeof value === "string" ? value : elementsOf(value) ?? Object.keys(value)).length;
  });
}

function modification(reader: CommandReader, path: Step[]) {
  const { format } = reader;
  const how = reader.oneOf("set", "merge", "append", "prepend", "insert");
  const index = how === "insert" ? reader.int() : how === "append" ? -1 : 0;
  return (root: NbtCompound, values: Nbt[]) => {
    if (how === "set") return set(root, path, values.at(-1)!, format);
    return how === "merge" ? merge(root, path, values) : insert(root, path, index, values, format);
  };
}

function modificationSource(reader: CommandReader): (game: Game) => Nbt[] {
  const kind = reader.oneOf("value", "from", "string");
  if (kind === "value") {
    const value = reader.nbt();
    return () => [value];
  }
  const source = storageSource(reader);
  if (kind === "from") return source;
  const start = reader.done ? 0 : reader.int();
  const end = reader.done ? undefined : reader.int();
  return (game) =>
    source(game).map((value) => {
      if (typeof value !== "string" && numberOf(value) === undefined) fail();
      const text = textOf(value);
      const [from, to] = [start, end ?? text.length].map((at) => at < 0 ? text.length + at : at);
      return from >= 0 && from <= to && to <= text.length ? text.slice(from, to) : fail();
    });
}
