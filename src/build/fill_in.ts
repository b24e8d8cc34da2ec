import { LoggrError } from "../error.ts";
import type { Pack } from "../pack/pack.ts";
import { functionPath } from "../pack/tag.ts";
import { decode, encode } from "../text/encoding.ts";

/** Replaces what `blank` matches in the handwritten function `id` with `text`. */
export function fillIn(pack: Pack, id: string, blank: RegExp, text: string): Pack {
  const path = functionPath(id);
  const commands = decode(pack.files.get(path) ?? new Uint8Array());
  if (!blank.test(commands)) {
    throw new LoggrError(`Cannot fill in datapack/${path}: nothing in it matches ${blank}`);
  }
  // A function, so that a `$` in the text is not taken for a replacement pattern.
  const filled = encode(commands.replace(blank, () => text));
  return { ...pack, files: new Map([...pack.files, [path, filled]]) };
}
