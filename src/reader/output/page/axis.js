// @ts-check

/**
 * The measure of time, ticks or dates, that the histogram and the From and To filters use.
 *
 * @typedef {object} Axis
 * @property {(row: import("./render.ts").Row) => number} of
 * @property {(value: number) => string} label
 * @property {(value: number) => string} short The label under a heading that names the unit.
 * @property {(from: number, to: number) => string} span
 * @property {(value: number) => string} toField
 * @property {(text: string) => number} fromField
 */

/** @type {Axis} */
export const TICKS = {
  of: ({ time }) => time,
  label: (tick) => `Tick ${tick.toLocaleString("en")}`,
  short: (tick) => tick.toLocaleString("en"),
  span: (from, to) => `Ticks ${from} to ${to}`,
  toField: (tick) => `${tick}`,
  fromField: Number,
};

/**
 * Dates, in seconds. They are handled as UTC, so that the viewer's time zone changes nothing.
 *
 * @type {Axis}
 */
export const DATES = {
  of: ({ moment = 0 }) => moment,
  label: (moment) => DATES.toField(moment).replace("T", " "),
  short: (moment) => DATES.label(moment),
  span: (from, to) => `${DATES.label(from)} to ${DATES.label(to)}`,
  toField: (moment) => new Date(1000 * moment).toISOString().slice(0, 19),
  fromField: (text) => Date.parse(`${text}Z`) / 1000,
};

/**
 * The earliest and the latest time of some entries.
 *
 * @param {import("./render.ts").Row[]} rows At least one.
 * @param {Axis} axis
 * @returns {[number, number]}
 */
export function rangeOf(rows, axis) {
  return [
    rows.reduce((least, row) => Math.min(least, axis.of(row)), Infinity),
    rows.reduce((most, row) => Math.max(most, axis.of(row)), -Infinity),
  ];
}
