// @ts-check
/// <reference lib="dom" />
// A group is all the entries with the same source, level and message.
import { rangeOf } from "./axis.js";
import { element, filterLink, show } from "./dom.js";
import { entityLink } from "./row.js";

/** @typedef {import("./render.ts").Row} Row */

/** A group's row names this many entities, and counts the rest. */
const MOST_ENTITIES = 3;

/**
 * Sorts entries into groups: the largest first, then the most severe, then the latest.
 *
 * @param {Row[]} rows Oldest first.
 * @param {string[]} levels The names of the levels, by rising severity.
 * @returns {Row[][]} The entries of each group, newest first.
 */
export function groupsOf(rows, levels) {
  return [...Map.groupBy(rows.toReversed(), (row) => row.group).values()].sort((a, b) =>
    b.length - a.length || levels.indexOf(b[0].level) - levels.indexOf(a[0].level)
  );
}

/**
 * The table row of a group. A click anywhere on the row opens the group.
 *
 * @param {Row[]} rows
 * @param {import("./axis.js").Axis} axis
 * @returns {HTMLElement}
 */
export function groupRow(rows, axis) {
  const { group, level, source, text, error } = rows[0];
  const opener = filterLink("group", group, `${show(rows.length)}×`, "Show these entries");
  const line = element("div", "line", text);
  if (rows.some((row) => row.error !== error)) {
    line.append(" ", element("i", "error", "errors vary"));
  } else if (error !== undefined) line.append(" ", element("span", "error", error));
  const [first, last] = rangeOf(rows, axis).map(axis.short);
  const made = element(
    "tr",
    `group ${level}`,
    element("td", "count", opener),
    element("td", "level", level.toUpperCase()),
    element("td", "source", source),
    element("td", "message", line, ...entitiesOf(rows)),
    element("td", "when first", first),
    element("td", "when last", last),
  );
  made.addEventListener("click", () => {
    // Selecting a message's text also ends in a click.
    if (!getSelection()?.containsNode(made, true) || getSelection()?.isCollapsed) opener.click();
  });
  return made;
}

/** @param {Row[]} rows */
function entitiesOf(rows) {
  const entities = [...new Set(rows.map((row) => row.entity))].filter((one) => one !== undefined);
  if (entities.length === 0) return [];
  const links = entities.slice(0, MOST_ENTITIES)
    .flatMap((entity, index) => [index === 0 ? " " : ", ", entityLink(entity)]);
  const more = entities.length - MOST_ENTITIES;
  return [element("div", "place", "as", ...links, more > 0 ? ` and ${show(more)} more` : "")];
}
