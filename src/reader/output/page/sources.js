// @ts-check
/// <reference lib="dom" />
// The panel of the sources that log most, and the advice on the noisiest source.
import { byId, element, filterLink, show } from "./dom.js";
import { countLevels } from "./histogram.js";
import { howToQuieten } from "./quieten.js";

const MOST_SOURCES = 4;
/** A source with fewer entries than this is not worth quietening. */
const NOISY = 100;
const MOST_SUGGESTIONS = 500;

/**
 * Shows which sources logged most of `rows`, and how to quieten the first of those sources.
 *
 * @param {import("./render.ts").Row[]} rows
 * @param {string[]} levels The names of the levels, by rising severity.
 */
export function drawSources(rows, levels) {
  const sources = [...Map.groupBy(rows, (row) => row.source).values()]
    .sort((a, b) => b.length - a.length);
  const items = sources.slice(0, MOST_SOURCES).map((own) => sourceItem(own, rows.length, levels));
  byId("busiest").replaceChildren(...items);
  byId("busiest-caption").textContent = sources.length > MOST_SOURCES
    ? `The busiest of ${show(sources.length)} sources`
    : "Entries by source";

  const [noisiest = []] = sources;
  byId("advice").hidden = noisiest.length < NOISY;
  if (noisiest.length < NOISY) return;
  const [{ level }] = countLevels(noisiest, levels).reverse().sort((a, b) => b.count - a.count);
  const { text, command = "" } = howToQuieten(noisiest[0].source, level, levels);
  byId("advice").className = level;
  byId("advice-text").textContent = text;
  byId("command").textContent = command;
  byId("command").hidden = byId("copy").hidden = command === "";
  byId("copy").textContent = "Copy";
}

/**
 * @param {import("./render.ts").Row[]} rows All of one source.
 * @param {number} total
 * @param {string[]} levels
 */
function sourceItem(rows, total, levels) {
  const { source } = rows[0];
  const meter = element("div", "meter");
  for (const { level, count } of countLevels(rows, levels)) {
    meter.appendChild(element("span", level)).style.width = `${100 * count / total}%`;
  }
  // The filter's field takes "" for every source, and cannot hold a line break.
  const name = /^$|[\r\n]/.test(source)
    ? element("span", "source-link", JSON.stringify(source))
    : filterLink("source", source, source, `Show only ${source} and the sources below it`);
  return element("li", "", name, meter, element("span", "amount", show(rows.length)));
}

/** Copies the command, or leaves it selected where the browser gives the page no clipboard. */
export function copyCommand() {
  getSelection()?.selectAllChildren(byId("command"));
  navigator.clipboard?.writeText(byId("command").textContent ?? "").then(
    () => byId("copy").textContent = "Copied",
    () => byId("copy").textContent = "Press Ctrl+C",
  );
}

/**
 * Suggestions for the source filter: each source and its ancestors, down to eight parts deep.
 *
 * @param {import("./render.ts").Row[]} rows
 * @returns {string[]}
 */
export function sourceNames(rows) {
  const names = new Set();
  for (const source of new Set(rows.map((row) => row.source))) {
    const steps = source.split(".", 8);
    for (let length = 1; length <= steps.length; length++) {
      names.add(steps.slice(0, length).join("."));
    }
  }
  return [...names].sort((a, b) => a.length - b.length).slice(0, MOST_SUGGESTIONS).sort();
}
