import { BY_SEVERITY, levelsPassing } from "../entry/level.ts";
import type { Pack } from "../pack/pack.ts";
import { functionPath, mergeTags, parseTag, tagOf, tagPath, writeTag } from "../pack/tag.ts";
import { encode } from "../text/encoding.ts";
import { hash } from "../text/hash.ts";
import type { Subscriber } from "./config.ts";
import { quoteSnbt } from "./quote.ts";

const HOOK = tagPath("#loggr:hook/on_log");
const ENTRY = "storage loggr:hook on_log[-1].info.entry";
// In the frame, which goes with the call, so that there is nothing to clear or to uninstall.
const FRAME = "storage loggr:hook on_log[-1]";

/** Adds `subscribers` to the hook's tag, each behind a filter function if it needs one. */
export function subscribe(pack: Pack, subscribers: (string | Subscriber)[]): Pack {
  const files = new Map(pack.files);
  const entries = subscribers.map((given) => {
    const subscriber: Subscriber = typeof given === "string" ? { id: given } : given;
    const { id, required = false } = subscriber;
    const tests = filterCommands(subscriber);
    if (tests.length === 0) return { id, required };

    // Named by what it does, so that the filters of two builds in one world never clash.
    const filter = `loggr:_/filter/${hash([id, ...tests].join("\n"))}`;
    const comment = `# Written by the build: hands ${id} the entries that it asked for.`;
    files.set(
      functionPath(filter),
      encode([comment, ...tests, `function #${filter}\n`].join("\n")),
    );
    files.set(tagPath(`#${filter}`), writeTag(tagOf([{ id, required }])));
    return { id: filter, required };
  });
  files.set(HOOK, writeTag(mergeTags([parseTag(files.get(HOOK)!), tagOf(entries)])));
  return { ...pack, files };
}

/** Commands that leave the function unless the entry is one that the subscriber wants. */
function filterCommands({ source, level = "all" }: Subscriber): string[] {
  const wanted = levelsPassing(level);
  const commands = BY_SEVERITY.filter((level) => !wanted.includes(level))
    .map((level) => `execute if data ${ENTRY}{level: ${level}} run return fail`);
  if (!source) return commands;
  const prefix = `${source}.`;
  return [
    ...commands,
    `data modify ${FRAME}._start set value {}`,
    `data modify ${FRAME}._start.text set string ${ENTRY}.source 0 ${prefix.length}`,
    `execute unless data ${ENTRY}{source: ${quoteSnbt(source)}} ` +
    `unless data ${FRAME}._start{text: ${quoteSnbt(prefix)}} run return fail`,
  ];
}
