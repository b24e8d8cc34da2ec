import { count } from "../../../text/count.ts";
import { dateText } from "../../date.ts";
import { joinComplaints, shorten } from "../scan/complaint.ts";
import { OF_RESOURCE_PACK } from "../scan/complaint_kinds.ts";

const MOST_AT_ONCE = 100;
const MOST_GATHERED = 1000;
/** A complaint that recurs within this many seconds is not reported again. */
const REPEAT_SECONDS = 5;

/** Gathers complaints, so that a complaint that comes on every reload or tick is told once. */
export class Complaints {
  /** The complaints since the last report, by their text. The most recent comes last. */
  #gathered = new Map<string, { first?: number; last?: number; times: number; isDated: boolean }>();
  #latest = "";
  #dropped = 0;
  /** For each complaint that was reported lately, when the game last logged it. */
  #told = new Map<string, number>();

  /** Only complaints that hold the text `grep`, in any letter case, are wanted. */
  constructor(readonly grep = "") {}

  /** Notes a complaint. Unless it is dated, `moment` is only a time of day. */
  add(complaint: string, moment?: number, isDated = true): void {
    const joined = joinComplaints(this.#latest, complaint);
    const text = joined ?? complaint;
    const { first = moment, times = 0 } = this.#gathered.get(text) ?? {};
    if (joined) this.#gathered.delete(this.#latest);
    this.#gathered.delete(text);
    const added = joined === this.#latest ? 0 : 1;
    if (this.#gathered.size >= MOST_GATHERED) this.#trim();
    this.#gathered.set(text, { first, last: moment, times: times + added, isDated });
    this.#latest = text;
  }

  /** A line for each complaint since the last report. */
  report(): string[] {
    this.#trim();
    const left = `Left out ${count(this.#dropped, "earlier complaint")} of the game's`;
    const lines = this.#dropped > 0 ? [`${left}; --grep searches them all`] : [];
    for (const [text, { first = 0, last, times, isDated }] of this.#gathered) {
      const isRepeat = Math.abs(first - (this.#told.get(text) ?? Infinity)) <= REPEAT_SECONDS;
      const when = last === undefined
        ? ""
        : `${dateText(last)} `.slice(isDated ? 0 : "2026-12-20T".length);
      if (!isRepeat) lines.push(`${when}${shorten(text)}${times > 1 ? ` (${times} times)` : ""}`);
      this.#told.delete(text);
      this.#told.set(text, last ?? 0);
    }
    this.#told = new Map([...this.#told].slice(-MOST_AT_ONCE));
    this.#gathered.clear();
    this.#dropped = 0;
    return lines;
  }

  /** Applies `grep` and `MOST_AT_ONCE`. Keeps each namespace's newest, then its next, and so on. */
  #trim(): void {
    const grep = this.grep.toLowerCase();
    for (const text of this.#gathered.keys()) {
      if (OF_RESOURCE_PACK.test(text) || !text.toLowerCase().includes(grep)) {
        this.#gathered.delete(text);
      }
    }
    const turns = [...Map.groupBy([...this.#gathered.keys()].reverse(), namespaceIn).values()]
      .flatMap((texts) => texts.map((text, turn) => ({ text, turn })));
    for (const { text } of turns.sort((a, b) => a.turn - b.turn).slice(MOST_AT_ONCE)) {
      this.#dropped += this.#gathered.get(text)!.times;
      this.#gathered.delete(text);
    }
  }
}

/** The namespace of the first id in `text` that is not the game's own. */
function namespaceIn(text: string): string | undefined {
  return /(?<![\w.-])([a-z0-9_.-]+):[a-z0-9_.]/.exec(text.replace(/minecraft:\w+/g, ""))?.[1];
}
