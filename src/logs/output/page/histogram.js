// @ts-check
/// <reference lib="dom" />
import { element } from "./row.js";

const MOST_BARS = 72;

/**
 * Sorts entries into equal spans of game time, and counts each span's by severity.
 *
 * @param {import("./render.ts").Row[]} rows At least one.
 * @param {number} levelCount
 * @returns {{ from: number, to: number, counts: number[], total: number }[]}
 */
export function spans(rows, levelCount) {
  const first = rows.reduce((least, { time }) => Math.min(least, time), Infinity);
  const last = rows.reduce((most, { time }) => Math.max(most, time), -Infinity);
  const width = Math.ceil((last - first + 1) / MOST_BARS);
  const all = Array.from({ length: Math.floor((last - first) / width) + 1 }, (_, index) => {
    const from = first + index * width;
    return {
      from,
      to: Math.min(from + width - 1, last),
      counts: Array(levelCount).fill(0),
      total: 0,
    };
  });
  for (const { time, severity } of rows) {
    const span = all[Math.floor((time - first) / width)];
    span.counts[severity]++;
    span.total++;
  }
  return all;
}

/**
 * One bar of the histogram, with the most severe level at the bottom.
 *
 * @param {ReturnType<typeof spans>[number]} span
 * @param {number} tallest
 * @param {string[]} levels
 * @returns {HTMLElement}
 */
export function bar({ from, to, counts }, tallest, levels) {
  const present = levels.map((level, severity) => ({ level, count: counts[severity] }))
    .filter(({ count }) => count > 0).reverse();
  const made = element("div", "");
  for (const { level, count } of present) {
    made.appendChild(element("span", level)).style.height = `${100 * count / tallest}%`;
  }
  made.title = [`Ticks ${from} to ${to}`, ...present.map(({ level, count }) => `${count} ${level}`)]
    .join("\n");
  return made;
}
