// How the game stacks packs. It shares no code with src/pack, so that it can judge a merge.
import { NotModelled } from "./types.ts";

export type PackFiles = Map<string, Uint8Array>;

/** A pack format: the major part, or [major, minor]. */
export type Version = number | [number, number];

export interface TagMember {
  id: string;
  required: boolean;
}

export function text(bytes: Uint8Array) {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

function json(bytes: Uint8Array) {
  return JSON.parse(text(bytes).replace(/^\ufeff/, ""));
}

// deno-lint-ignore no-explicit-any
function overlayApplies({ formats, min_format, max_format }: any, version: Version) {
  const [major, minor = 0] = [version].flat();
  if (major >= 82 && min_format !== undefined) {
    const [minMajor, minMinor = 0] = [min_format].flat();
    const [maxMajor, maxMinor = Infinity] = [max_format].flat();
    return (major - minMajor || minor - minMinor) >= 0 &&
      (maxMajor - major || maxMinor - minor) >= 0;
  }
  const range = formats?.min_inclusive ? [formats.min_inclusive, formats.max_inclusive] : [formats];
  return range.flat()[0] <= major && major <= range.flat().at(-1);
}

/** Each file under data/ in all the versions that the packs give of it, lowest pack first. */
export function stackPacks(packs: PackFiles[], version: Version): Map<string, Uint8Array[]> {
  const stacks = new Map<string, Uint8Array[]>();
  for (const pack of packs) {
    const { overlays, filter } = json(pack.get("pack.mcmeta")!);
    for (const path of stacks.keys()) {
      const [, namespace, ...rest] = path.split("/");
      const hits = (key: string, value: string) =>
        filter?.block.some((entry: Record<string, string>) => new RegExp(entry[key]).test(value));
      if (hits("namespace", namespace) && hits("path", rest.join("/"))) stacks.delete(path);
    }
    const own: PackFiles = new Map();
    const active = (overlays?.entries ?? []).filter((o: unknown) => overlayApplies(o, version));
    for (const prefix of ["", ...active.map((o: { directory: string }) => `${o.directory}/`)]) {
      for (const [path, bytes] of pack) {
        if (path.startsWith(`${prefix}data/`)) own.set(path.slice(prefix.length), bytes);
      }
    }
    for (const [path, bytes] of own) stacks.set(path, [...stacks.get(path) ?? [], bytes]);
  }
  return stacks;
}

/** The members of a tag, before nested tags are expanded. */
export function tagMembers(stack: Uint8Array[]): TagMember[] {
  let members: TagMember[] = [];
  for (const { replace, values } of stack.map(json)) {
    if (replace) members = [];
    for (const value of values) {
      const id = value.id ?? value;
      const full = id.includes(":") ? id : id.replace(/^#?/, "$&minecraft:");
      members.push({ id: full, required: value.required ?? true });
    }
  }
  return members;
}

/** The functions that `id` stands for, or nothing if it is missing or lacks a required member. */
export function resolve(
  id: string,
  stacks: Map<string, Uint8Array[]>,
  outer: string[] = [],
): string[] | undefined {
  if (!id.startsWith("#")) {
    return stacks.has(`data/${id.replace(":", "/function/")}.mcfunction`) ? [id] : undefined;
  }
  if (outer.includes(id)) throw new NotModelled(`The tag ${id} contains itself`);
  const stack = stacks.get(`data/${id.slice(1).replace(":", "/tags/function/")}.json`);
  if (!stack) return undefined;
  const functions = [];
  for (const member of tagMembers(stack)) {
    const found = resolve(member.id, stacks, [...outer, id]);
    if (!found && member.required) return undefined;
    functions.push(...found ?? []);
  }
  return [...new Set(functions)];
}
