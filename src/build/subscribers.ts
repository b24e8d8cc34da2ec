import type { Pack } from "../pack/pack.ts";
import { mergeTags, parseTag, tagOf, tagPath, writeTag } from "../pack/tag.ts";
import type { Subscriber } from "./config.ts";

const HOOK = tagPath("#loggr:hook/on_log");

/** Adds `subscribers` to the hook's tag. */
export function subscribe(pack: Pack, subscribers: (string | Subscriber)[]): Pack {
  const entries = subscribers
    .map((subscriber): Subscriber =>
      typeof subscriber === "string" ? { id: subscriber } : subscriber
    )
    .map(({ id, required = false }) => ({ id, required }));
  const tag = mergeTags([parseTag(pack.files.get(HOOK)!), tagOf(entries)]);
  return { ...pack, files: new Map([...pack.files, [HOOK, writeTag(tag)]]) };
}
