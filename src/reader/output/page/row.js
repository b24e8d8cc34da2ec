// @ts-check
/// <reference lib="dom" />
import { DATES } from "./axis.js";
import { element, filterLink, show } from "./dom.js";

/** Longer text than this is folded. */
const LONG_TEXT = 200;

/**
 * @param {import("./render.ts").Row} row
 * @param {boolean} isDated Whether the row starts with its date, and not with its number.
 * @returns {HTMLElement}
 */
export function tableRow(row, isDated) {
  const { seq, time, order, level, source, text, error, place, entity, details } = row;
  const line = error === undefined ? [text] : [text, " ", element("span", "error", error)];
  const isLong = text.length + (error?.length ?? 0) > LONG_TEXT;
  const folded = details ?? (isLong && { message: text, ...error !== undefined && { error } });
  const tick = element("td", "time", show(time));
  tick.title = `Entry ${order} of its tick`;
  const message = element("td", "message", ...folded ? [tree(line, folded)] : line);
  const who = entity ? [place ? " as " : "as ", entityLink(entity)] : [];
  if (place || entity) message.append(element("div", "place", place ?? "", ...who));
  return element(
    "tr",
    level,
    isDated
      ? element("td", "date", DATES.label(DATES.of(row)))
      : element("td", "seq", `${seq ?? ""}`),
    tick,
    element("td", "level", level.toUpperCase()),
    element("td", "source", source),
    message,
  );
}

/**
 * A link that keeps just the entries of one entity. It shows both ends of the UUID, because the
 * UUIDs that packs choose by hand often differ at only one end.
 *
 * @param {string} uuid
 * @returns {HTMLElement}
 */
export function entityLink(uuid) {
  const label = `${uuid.slice(0, 4)}…${uuid.slice(-4)}`;
  return filterLink("entity", uuid, label, `Show only the entries of ${uuid}`);
}

/**
 * A folded value. The value may be large, so its content is made only when it is first opened.
 *
 * @param {(Node | string)[]} summary
 * @param {object} value
 * @param {boolean} open
 * @returns {HTMLElement}
 */
function tree(summary, value, open = false) {
  const details = element("details", "", element("summary", "", ...summary));
  details.addEventListener("toggle", () => {
    const content = details.appendChild(element("div", ""));
    const children = Object.entries(value);
    for (const [key, inner] of children) content.append(branch(key, inner, children.length === 1));
  }, { once: true });
  details.toggleAttribute("open", open);
  return details;
}

/**
 * @param {string} key
 * @param {unknown} value
 * @param {boolean} isOnlyChild Whether the value has no siblings, and so starts unfolded.
 * @returns {HTMLElement}
 */
function branch(key, value, isOnlyChild) {
  const label = element("span", "key", `${key}: `);
  if (typeof value !== "object" || value === null) return element("div", "", label, `${value}`);
  const size = Object.keys(value).length;
  const shape = Array.isArray(value) ? `[${size}]` : `{${size}}`;
  return tree([label, element("span", "key", shape)], value, isOnlyChild);
}
