// @ts-check
/// <reference lib="dom" />

/** @type {(id: string) => HTMLElement} */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(number: number) => string} */
export const show = (number) => number.toLocaleString("en");

/**
 * Makes an element. Strings become text nodes, so logged text is never read as HTML.
 *
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/**
 * Makes a button that looks like a link, and asks the page for a filter: it sends the event
 * `narrow`, whose `detail` is the filter's name and value.
 *
 * @param {"source" | "entity" | "group"} name
 * @param {string | number} value
 * @param {string} label
 * @param {string} tooltip
 * @returns {HTMLElement}
 */
export function filterLink(name, value, label, tooltip) {
  const link = element("button", `link ${name}-link`, label);
  link.title = tooltip;
  link.addEventListener("click", (event) => {
    // A link inside a group's row must not open the group as well.
    event.stopPropagation();
    document.dispatchEvent(new CustomEvent("narrow", { detail: { name, value } }));
  });
  return link;
}
