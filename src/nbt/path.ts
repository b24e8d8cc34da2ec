import { printSnbt } from "./print_snbt.ts";
import { SnbtReader } from "./read_snbt.ts";
import { child, elementsOf, isCompound, type Nbt, type NbtCompound } from "./types.ts";

/** One step of an NBT path: `{k:1}`, `a` or `a{k:1}`, `[0]`, and `[]` or `[{k:1}]`. */
export type Step =
  | { kind: "root"; filter: NbtCompound }
  | { kind: "key"; key: string; filter?: NbtCompound }
  | { kind: "index"; index: number }
  | { kind: "elements"; filter?: NbtCompound };

/** Reads a whole text as an NBT path. */
export function parsePath(text: string): Step[] {
  const reader = new SnbtReader(text);
  const path = readPath(reader);
  if (reader.skip(".")) reader.expected("a key");
  if (reader.at < text.length) reader.expected("the end (a key with a space needs quotes)");
  return path;
}

/** Reads an NBT path up to a space, a final dot or the end. */
export function readPath(reader: SnbtReader): Step[] {
  const filter = reader.compound();
  const path: Step[] = [filter ? { kind: "root", filter } : readStep(reader)];
  while (reader.text[reader.at] === "[" || reader.match(/\.(?=[^ ])/y)) path.push(readStep(reader));
  return path;
}

/** Every value that `path` leads to from `root`. */
export function select(root: Nbt, path: Step[]): Nbt[] {
  return path.reduce((values, step) => values.flatMap((value) => follow(value, step)), [root]);
}

/**
 * Whether `value` matches `filter` as in an NBT path. A compound or a list may hold more than the
 * filter names, but the types must be the same, and an empty list matches only an empty list.
 */
export function matches(value: Nbt | undefined, filter: Nbt): boolean {
  if (typeof value !== "object" || typeof filter !== "object") return value === filter;
  if (isCompound(filter)) {
    return isCompound(value) &&
      Object.keys(filter).every((key) => matches(child(value, key), filter[key]));
  }
  if (!Array.isArray(filter)) return printSnbt(value) === printSnbt(filter);
  if (!Array.isArray(value) || value.length < filter.length) return false;
  if (filter.length === 0) return value.length === 0;
  return filter.every((wanted) => value.some((element) => matches(element, wanted)));
}

function readStep(reader: SnbtReader): Step {
  if (!reader.skip("[")) {
    const key = reader.quoted() ?? reader.match(/[^ "'[\].{}]+/y) ?? reader.expected("a key");
    return { kind: "key", key, filter: reader.compound() };
  }
  const index = reader.match(/-?\d+/y);
  const step: Step = index
    ? { kind: "index", index: Number(index) }
    : { kind: "elements", filter: reader.compound() };
  return reader.skip("]") ? step : reader.expected('"]"');
}

function follow(value: Nbt, step: Step): Nbt[] {
  const found = reach(value, step).filter((candidate) => candidate !== undefined);
  const filter = "filter" in step && step.filter;
  return filter ? found.filter((candidate) => matches(candidate, filter)) : found;
}

function reach(value: Nbt, step: Step): (Nbt | undefined)[] {
  switch (step.kind) {
    case "root":
      return [value];
    case "key":
      return [child(value, step.key)];
    case "index":
      return [elementsOf(value)?.at(step.index)];
    case "elements":
      return elementsOf(value) ?? [];
  }
}
