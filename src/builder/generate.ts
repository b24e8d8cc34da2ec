// The few ways in which the build changes the handwritten pack.
import { LoggrError } from "../error.ts";
import type { Pack } from "../pack/pack.ts";
import {
  functionPath,
  mergeTags,
  parseTag,
  type TagEntry,
  tagOf,
  tagPath,
  writeTag,
} from "../pack/tag.ts";
import { decode, encode } from "../text/encoding.ts";
import { hash } from "../text/hash.ts";

/** A function that the build writes, because its commands depend on the config. */
export interface Generated {
  id: string;
  commands: string[];
}

/**
 * A function under `folder` that is named by the hash of its commands. Two builds in one world then
 * share a function's name only if they agree on its commands.
 */
export function generated(folder: string, commands: string[]): Generated {
  return { id: `${folder}/${hash(commands.join("\n"))}`, commands };
}

export function addFunction(pack: Pack, { id, commands }: Generated): Pack {
  const text = ["# Written by the build, from the config.", ...commands, ""].join("\n");
  return withFile(pack, functionPath(id), encode(text));
}

/** Adds `entry` to the end of the function tag `tag`, which is made if need be. */
export function addToTag(pack: Pack, tag: string, entry: TagEntry): Pack {
  const old = pack.files.get(tagPath(tag));
  const tags = [...old ? [parseTag(old)] : [], tagOf([entry])];
  return withFile(pack, tagPath(tag), writeTag(mergeTags(tags)));
}

/** Takes the function `id` out of the pack and out of the function tag `tag`. */
export function removeMember(pack: Pack, tag: string, id: string): Pack {
  const members = parseTag(pack.files.get(tagPath(tag))!).values.filter((one) => one.id !== id);
  const { files } = withFile(pack, tagPath(tag), writeTag(tagOf(members)));
  files.delete(functionPath(id));
  return { ...pack, files };
}

/** Replaces what `blank` matches in the handwritten function `id` with `text`. */
export function fillIn(pack: Pack, id: string, blank: RegExp, text: string): Pack {
  const path = functionPath(id);
  const commands = decode(pack.files.get(path) ?? new Uint8Array());
  if (!blank.test(commands)) {
    throw new LoggrError(`Cannot fill in datapack/${path}: nothing in it matches ${blank}`);
  }
  // The replacement is a callback, so that a `$` in `text` is not read as a replacement pattern.
  return withFile(pack, path, encode(commands.replace(blank, () => text)));
}

/** Adds or replaces one file. */
export function withFile(pack: Pack, path: string, bytes: Uint8Array): Pack {
  return { ...pack, files: new Map([...pack.files, [path, bytes]]) };
}
