import { BY_SEVERITY, levelsPassing } from "../entry/level.ts";
import type { Pack } from "../pack/pack.ts";
import type { Subscriber } from "./config/types.ts";
import { addFunction, addToTag, generated } from "./generate.ts";
import { quoteSnbt } from "../nbt/quote.ts";

export const HOOK = "#loggr:hook/on_log";

const FILTERS = "loggr:_/filter";
const ENTRY = "storage loggr:hook on_log[-1].info.entry";
// The frame is the storage element that belongs to one call of the hook. It is removed when the
// call ends, so temporary values in it need not be cleared, neither after use nor on uninstalling.
const FRAME = "storage loggr:hook on_log[-1]";

/** One subscribing function or tag, with all its listings in the config combined. */
export interface Subscription {
  id: string;
  required: boolean;
  /**
   * Each filter is a list of commands. The subscriber receives the entries that pass at least one
   * filter, or every entry if there are no filters.
   */
  filters: string[][];
}

/** One subscription for each id in `subscribers`, in the order in which the ids first appear. */
export function subscriptions(subscribers: (string | Subscriber)[] = []): Subscription[] {
  const spelledOut = subscribers.map((one): Subscriber =>
    typeof one === "string" ? { id: one } : one
  );
  return [...Map.groupBy(spelledOut, ({ id }) => id)].map(([id, listings]) => {
    const filters = listings.map(filterCommands);
    return {
      id,
      required: listings.some(({ required }) => required),
      filters: filters.some((commands) => commands.length === 0) ? [] : filters,
    };
  });
}

/**
 * Adds a subscriber to the hook's tag. If the subscriber has filters, the tag gets a generated
 * function instead, the gate, which calls the subscriber only for entries that pass a filter.
 */
export function subscribe(pack: Pack, { id, required, filters }: Subscription): Pack {
  if (filters.length === 0) return addToTag(pack, HOOK, { id, required });
  const tests = filters.map((commands) => generated(FILTERS, [...commands, "return 1"]));
  // The gate calls the subscriber through a tag, so that the game still checks `required` on load.
  const own = `#${generated(FILTERS, [id]).id}`;
  const gate = generated(FILTERS, [
    `execute ${tests.map((test) => `unless function ${test.id}`).join(" ")} run return fail`,
    `function ${own}`,
  ]);
  pack = addToTag([...tests, gate].reduce(addFunction, pack), own, { id, required });
  return addToTag(pack, HOOK, { id: gate.id, required: false });
}

/** Commands that fail unless the entry is one that the subscriber wants. */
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
