// The changes that commands make to NBT. Reading it is the business of src/nbt.
import { matches, select, type Step } from "../../../src/nbt/path.ts";
import { printSnbt } from "../../../src/nbt/print_snbt.ts";
import {
  child,
  isCompound,
  type Nbt,
  NbtArray,
  type NbtCompound,
  NbtNumber,
  put,
} from "../../../src/nbt/types.ts";
import { fail, NotModelled, SNBT_FORMAT, some } from "./types.ts";

const MAX_DEPTH = 512;

export function typeOf(value: Nbt): string {
  if (value instanceof NbtNumber) return value.type;
  if (value instanceof NbtArray) return value.values.constructor.name;
  return Array.isArray(value) ? "list" : typeof value;
}

export function copy<T extends Nbt>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T;
  if (!isCompound(value)) return value;
  const result = {};
  for (const key of Object.keys(value)) put(result, key, copy(value[key]));
  return result as T;
}

function equal(a: Nbt | undefined, b: Nbt): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  if (typeOf(a) !== typeOf(b)) return false;
  if (!Array.isArray(a) && !isCompound(a)) return printSnbt(a) === printSnbt(b);
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => Object.hasOwn(b, key) && equal(value, (b as NbtCompound)[key]));
}

/** Whether anything lies more than `levels` below `value`. */
export function isDeeper(value: Nbt, levels: number): boolean {
  if (levels < 0) return true;
  return (Array.isArray(value) || isCompound(value)) &&
    Object.values(value).some((inner) => isDeeper(inner, levels - 1));
}

function refuseTooDeep(value: Nbt, depth: number) {
  if (isDeeper(value, MAX_DEPTH - 1 - depth)) fail();
}

function accepts(list: Nbt[], value: Nbt, format: number) {
  return format >= SNBT_FORMAT || list.length === 0 || typeOf(list[0]) === typeOf(value);
}

function listOf(value: Nbt) {
  if (value instanceof NbtArray) throw new NotModelled("Changing a typed array is not modelled");
  return Array.isArray(value) ? value : undefined;
}

/** Follows `path`, making what is missing. `last` is what to make at its end. */
function selectOrCreate(root: Nbt, path: Step[], last: () => Nbt): Nbt[] {
  let values = [root];
  for (const [position, step] of path.entries()) {
    const next = path[position + 1];
    const make = next ? () => emptyParentOf(next) : last;
    values = values.flatMap((value) => {
      if (step.kind === "key" && isCompound(value) && child(value, step.key) === undefined) {
        put(value, step.key, step.filter ? copy(step.filter) : make());
      } else if (step.kind === "elements" && select(value, [step]).length === 0) {
        listOf(value)?.push(step.filter ? copy(step.filter) : make());
      }
      return select(value, [step]);
    });
    if (values.length === 0 && next) fail();
  }
  return values;
}

function emptyParentOf(step: Step): Nbt {
  return step.kind === "key" || step.kind === "root" ? {} : [];
}

/** Each of these changes `root`, and returns how many targets changed. */
export function set(root: Nbt, path: Step[], value: Nbt, format: number) {
  refuseTooDeep(value, path.length);
  const step = path.at(-1)!;
  const parents = selectOrCreate(root, path.slice(0, -1), () => emptyParentOf(step));
  return some(parents).reduce((sum: number, parent) => sum + setIn(parent, step, value, format), 0);
}

function setIn(parent: Nbt, step: Step, value: Nbt, format: number): number {
  if (step.kind === "root") return 0;
  if (step.kind === "key") {
    const old = child(parent, step.key);
    if (!isCompound(parent) || equal(old, value)) return 0;
    if (step.filter && !matches(old, step.filter)) return 0;
    put(parent, step.key, copy(value));
    return 1;
  }
  const list = listOf(parent);
  if (!list) return 0;
  if (step.kind === "elements" && list.length === 0) return list.push(copy(value));
  const indices = step.kind === "index"
    ? [step.index < 0 ? list.length + step.index : step.index].filter((index) => index in list)
    : [...list.keys()].filter((index) => !step.filter || matches(list[index], step.filter));
  // `[]` empties the list first, so it can change the type of the elements.
  const isWhole = step.kind === "elements" && !step.filter;
  if (!isWhole && !accepts(list, value, format)) return 0;
  const differing = indices.filter((index) => !equal(list[index], value));
  for (const index of differing) list[index] = copy(value);
  return differing.length;
}

export function insert(root: Nbt, path: Step[], index: number, values: Nbt[], format: number) {
  for (const value of values) refuseTooDeep(value, path.length);
  const copies = values.map(copy);
  return selectOrCreate(root, path, () => []).filter((target) => {
    const list = listOf(target) ?? fail();
    const start = index < 0 ? list.length + index + 1 : index;
    if (start < 0 || start > list.length) fail();
    let at = start;
    for (const value of copies) if (accepts(list, value, format)) list.splice(at++, 0, copy(value));
    return at > start;
  }).length;
}

export function merge(root: Nbt, path: Step[], values: Nbt[]) {
  const source = {};
  for (const value of values) {
    refuseTooDeep(value, 0);
    mergeInto(source, isCompound(value) ? value : fail());
  }
  return selectOrCreate(root, path, () => ({}))
    .filter((target) => mergeInto(isCompound(target) ? target : fail(), source)).length;
}

function mergeInto(target: NbtCompound, source: NbtCompound): boolean {
  return Object.entries(source).filter(([key, value]) => {
    const old = child(target, key);
    if (isCompound(old) && isCompound(value)) return mergeInto(old, value);
    put(target, key, copy(value));
    return !equal(old, value);
  }).length > 0;
}

export function remove(root: Nbt, path: Step[]) {
  const step = path.at(-1)!;
  let removed = 0;
  for (const parent of select(root, path.slice(0, -1))) {
    const found = select(parent, [step]).length;
    if (found === 0 || step.kind === "root") continue;
    removed += found;
    if (step.kind === "key") delete (parent as NbtCompound)[step.key];
    else if (step.kind === "index") listOf(parent)!.splice(step.index, 1);
    else {
      const list = listOf(parent)!;
      const kept = list.filter((element) => step.filter && !matches(element, step.filter));
      list.splice(0, list.length, ...kept);
    }
  }
  return removed;
}
