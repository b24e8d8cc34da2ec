import { select, type Step } from "../../../src/nbt/path.ts";
import { textOf } from "../../../src/nbt/print_snbt.ts";
import { elementsOf, type Nbt, type NbtCompound, numberOf } from "../../../src/nbt/types.ts";
import { insert, merge, remove, set } from "./nbt.ts";
import { ordinary } from "./queue.ts";
import type { CommandReader } from "./reader.ts";
import { dataRoot, dataSource, targetStorage } from "./source.ts";
import { type Command, type Context, fail, QUOTING_FORMAT, single } from "./types.ts";

/** Java's cast from double to int, which saturates. */
export function toInt(value: number) {
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Math.trunc(value))) | 0;
}

export function data(reader: CommandReader): Command {
  const action = reader.oneOf("get", "merge", "modify", "remove");
  if (action === "get") return get(reader);
  const id = targetStorage(reader);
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
  return ordinary((context) => {
    const values = source(context);
    return context.game.change(id, (root) => apply(root, values)) || fail();
  });
}

function get(reader: CommandReader): Command {
  const root = dataRoot(reader);
  if (reader.done) return ordinary((context) => root(context) && 1);
  const path = reader.path();
  const scale = reader.done ? undefined : reader.double();
  return ordinary((context) => {
    const value = single(select(root(context), path));
    const number = numberOf(value);
    if (number !== undefined) return floor(number * (scale ?? 1), reader.format);
    if (scale !== undefined) fail();
    return (typeof value === "string" ? value : elementsOf(value) ?? Object.keys(value)).length;
  });
}

/** Older versions round down by taking 1 off the cast, which wraps below the least int. */
function floor(value: number, format: number) {
  return value < -(2 ** 31) && format < QUOTING_FORMAT ? 2 ** 31 - 1 : toInt(Math.floor(value));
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

function modificationSource(reader: CommandReader): (context: Context) => Nbt[] {
  const kind = reader.oneOf("value", "from", "string");
  if (kind === "value") {
    const value = reader.nbt();
    return () => [value];
  }
  const source = dataSource(reader);
  if (kind === "from") return source;
  const start = reader.done ? 0 : reader.int();
  const end = reader.done ? undefined : reader.int();
  return (context) =>
    source(context).map((value) => {
      if (typeof value !== "string" && numberOf(value) === undefined) fail();
      const text = textOf(value);
      const [from, to] = [start, end ?? text.length].map((at) => at < 0 ? text.length + at : at);
      return from >= 0 && from <= to && to <= text.length ? text.slice(from, to) : fail();
    });
}
