// @ts-check
/// <reference lib="dom" />
import { rangeOf } from "./axis.js";
import { byId, element, show } from "./dom.js";

const MOST_BARS = 72;

/**
 * Shows how `rows` are spread over time.
 *
 * @param {import("./render.ts").Row[]} rows At least one.
 * @param {string[]} levels The names of the levels, by rising severity.
 * @param {import("./axis.js").Axis} axis
 * @param {(from: number, to: number) => void} zoom Gets the span of a bar that is clicked.
 */
export function drawHistogram(rows, levels, axis, zoom) {
  const all = spans(rows, axis);
  const tallest = Math.max(...all.map((span) => span.rows.length));
  byId("histogram").replaceChildren(...all.map((span) => {
    const made = bar(span, tallest, levels, axis);
    made.addEventListener("click", () => zoom(span.from, span.to));
    return made;
  }));
  byId("first-tick").textContent = axis.label(all[0].from);
  byId("last-tick").textContent = axis.label(all[all.length - 1].to);
  byId("scale").textContent = `Tallest bar: ${show(tallest)}. Click a bar to zoom in.`;
}

/**
 * How many of `rows` have each level that occurs, the most severe level first.
 *
 * @param {import("./render.ts").Row[]} rows
 * @param {string[]} levels
 * @returns {{ level: string, count: number }[]}
 */
export function countLevels(rows, levels) {
  return levels
    .map((level) => ({ level, count: rows.filter((row) => row.level === level).length }))
    .filter(({ count }) => count > 0).reverse();
}

/**
 * Sorts entries into equal spans of time.
 *
 * @param {import("./render.ts").Row[]} rows At least one.
 * @param {import("./axis.js").Axis} axis
 * @returns {{ from: number, to: number, rows: import("./render.ts").Row[] }[]}
 */
function spans(rows, axis) {
  const [first, last] = rangeOf(rows, axis);
  const width = Math.ceil((last - first + 1) / MOST_BARS);
  const bySpan = Map.groupBy(rows, (row) => Math.floor((axis.of(row) - first) / width));
  return Array.from({ length: Math.floor((last - first) / width) + 1 }, (_, index) => {
    const from = first + index * width;
    return { from, to: Math.min(from + width - 1, last), rows: bySpan.get(index) ?? [] };
  });
}

/**
 * One bar of the histogram, with the most severe level at the bottom.
 *
 * @param {ReturnType<typeof spans>[number]} span
 * @param {number} tallest
 * @param {string[]} levels
 * @param {import("./axis.js").Axis} axis
 * @returns {HTMLElement}
 */
function bar({ from, to, rows }, tallest, levels, axis) {
  const present = countLevels(rows, levels);
  const made = element("div", "");
  for (const { level, count } of present) {
    made.appendChild(element("span", level)).style.height = `${100 * count / tallest}%`;
  }
  made.title = [axis.span(from, to), ...present.map(({ level, count }) => `${count} ${level}`)]
    .join("\n");
  return made;
}
