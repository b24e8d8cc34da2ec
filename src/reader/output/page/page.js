// @ts-check
/// <reference lib="dom" />
import { covers } from "../../../entry/source.js";
import { DATES, TICKS } from "./axis.js";
import { byId, element, show } from "./dom.js";
import { groupRow, groupsOf } from "./groups.js";
import { drawHistogram } from "./histogram.js";
import { tableRow } from "./row.js";
import { copyCommand, drawSources, sourceNames } from "./sources.js";

/** Only this many rows are in the document at once, which keeps a large log quick. */
const PAGE_SIZE = 200;

const form = /** @type {HTMLFormElement} */ (byId("filters"));
const groupBox = /** @type {HTMLInputElement} */ (byId("grouped"));

/** @type {(name: string) => HTMLInputElement} */
const field = (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

/** @type {import("./render.ts").PageData} */
const { title, levels, rows, problems, notice = "" } = JSON.parse(byId("data").textContent ?? "");
const isDated = rows.length > 0 && rows.every(({ moment }) => moment !== undefined);
const axis = isDated ? DATES : TICKS;
let matching = rows;
/** @type {(typeof rows)[] | undefined} The groups of `matching`, while the table shows groups. */
let groups;
/** @type {number | undefined} The group whose entries the table shows. */
let openGroup;
let page = 0;

function applyFilters() {
  const text = field("text").value.toLowerCase();
  const source = field("source").value;
  const entity = field("entity").value.trim().toLowerCase();
  const passing = levels.slice(levels.indexOf(field("level").value));
  const since = field("since").value ? axis.fromField(field("since").value) : -Infinity;
  const until = field("until").value ? axis.fromField(field("until").value) : Infinity;
  matching = rows.filter((row) =>
    passing.includes(row.level) && since <= axis.of(row) && axis.of(row) <= until &&
    covers(source, row.source) && (!entity || row.entity?.includes(entity)) &&
    (openGroup === undefined || row.group === openGroup) &&
    (!text || row.text.toLowerCase().includes(text) || row.error?.toLowerCase().includes(text))
  );
  groups = groupBox.checked && openGroup === undefined ? groupsOf(matching, levels) : undefined;
  if (field("order").value === "new") matching.reverse();
  drawOverview();
  drawControls();
  turnTo(0);
}

function drawOverview() {
  const totals = levels.map((level) => {
    const total = matching.filter((row) => row.level === level).length;
    return element("li", level, `${show(total)} ${level}`);
  });
  byId("totals").replaceChildren(...totals.reverse());
  drawSources(matching, levels);
  byId("overview").hidden = matching.length === 0;
  if (matching.length === 0) return;
  drawHistogram(matching, levels, axis, (from, to) => {
    [field("since").value, field("until").value] = [from, to].map(axis.toField);
    applyFilters();
  });
}

/** Shows what belongs to the present view: entries, groups, or the entries of one group. */
function drawControls() {
  byId("entry-columns").hidden = field("order").hidden = groups !== undefined;
  byId("group-columns").hidden = groups === undefined;
  byId("group-switch").hidden = openGroup !== undefined;
  byId("close-group").hidden = openGroup === undefined;
  byId("notice").textContent = matching.length === 0 ? notice : "";
}

/** @param {number} wanted */
function turnTo(wanted) {
  const total = (groups ?? matching).length;
  const lastPage = Math.max(0, Math.ceil(total / PAGE_SIZE) - 1);
  page = Math.max(0, Math.min(wanted, lastPage));
  const [start, end] = [page * PAGE_SIZE, Math.min((page + 1) * PAGE_SIZE, total)];
  byId("rows").replaceChildren(
    ...groups?.slice(start, end).map((group) => groupRow(group, axis)) ??
      matching.slice(start, end).map((row) => tableRow(row, isDated)),
  );

  const range = `${show(start + 1)} to ${show(end)} of ${show(total)}`;
  const amount = matching.length === 1 ? "1 entry" : `${show(matching.length)} entries`;
  const shown = groups ? `Groups ${range}, with ${amount}` : `Entries ${range}`;
  const within = openGroup === undefined ? "" : " in this group";
  const hidden = matching.length < rows.length ? ` (${show(rows.length)} in all)` : "";
  byId("status").textContent = (total > 0 ? shown : "No entries") + within + hidden;
  // Not `disabled`, which would take the keyboard's focus away on the last page.
  byId("previous").ariaDisabled = `${page === 0}`;
  byId("next").ariaDisabled = `${page === lastPage}`;
}

/**
 * Applies the filter that a link asks for. Redrawing removes the link, so the keyboard's focus
 * moves to the control with which the user can undo the filter.
 *
 * @param {{ name: string, value: string | number }} filter
 */
function narrow({ name, value }) {
  if (name === "group") openGroup = Number(value);
  else field(name).value = `${value}`;
  applyFilters();
  scrollTo(0, 0);
  if (name === "group") return byId("close-group").focus();
  field(name).focus();
  field(name).select();
}

/** Goes back to the list of groups, at the group that was open. */
function closeGroup() {
  const closed = openGroup;
  openGroup = undefined;
  applyFilters();
  const index = groups?.findIndex(([row]) => row.group === closed) ?? -1;
  turnTo(Math.floor(index / PAGE_SIZE));
  (byId("rows").children[index % PAGE_SIZE]?.querySelector("button") ?? groupBox).focus();
}

/** Changes the labels and fields of page.html, which are written for ticks, to show dates. */
function switchToDates() {
  for (const [name, label] of Object.entries({ since: "From ", until: "To " })) {
    field(name).removeAttribute("min");
    Object.assign(field(name), { type: "datetime-local", step: "1" });
    field(name).previousSibling?.replaceWith(label);
  }
  Object.assign(byId("first-column"), { className: "date", textContent: "Date and time" });
  [byId("first-seen").textContent, byId("last-seen").textContent] = ["First", "Last"];
  byId("histogram").ariaLabel = "Matching entries over time";
  document.body.classList.add("dated");
}

/** Shows the problems whatever the filters, so that the reader knows the log may be incomplete. */
function showProblems() {
  const [summary, list] = byId("problems").children;
  const amount = problems.length === 1 ? "1 problem" : `${show(problems.length)} problems`;
  summary.textContent = `${amount} with this log or its packs`;
  for (const problem of problems) list.append(element("li", "", problem));
  byId("problems").hidden = false;
}

if (problems.length > 0) showProblems();
if (isDated) switchToDates();
byId("title").textContent = `Log of ${title}`;
document.title = `Log of ${title}`;
byId("sources").append(...sourceNames(rows).map((name) => new Option(name, name)));
byId("entity-filter").hidden = !rows.some((row) => row.entity);
field("level").append(...levels.map((level) => {
  const label = level === levels[0] ? "all" : level === levels.at(-1) ? level : `${level} and up`;
  return new Option(label, level);
}));
// A log of several pages starts in groups if most of its entries are repeats.
groupBox.checked = rows.length > PAGE_SIZE &&
  new Set(rows.map((row) => row.group)).size < rows.length / 2;

form.addEventListener("input", applyFilters);
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("reset", () => {
  openGroup = undefined;
  // The fields are emptied only after this event.
  setTimeout(applyFilters);
});
for (const control of [groupBox, field("order")]) control.addEventListener("input", applyFilters);
byId("close-group").addEventListener("click", closeGroup);
byId("copy").addEventListener("click", copyCommand);
document.addEventListener("narrow", (event) => narrow(/** @type {CustomEvent} */ (event).detail));
for (const [id, step] of Object.entries({ previous: -1, next: 1 })) {
  byId(id).addEventListener("click", () => {
    turnTo(page + step);
    if (byId("rows").getBoundingClientRect().top < 0) scrollTo(0, 0);
  });
}
document.addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof HTMLInputElement && event.target !== groupBox;
  if (event.key !== "/" || isTyping) return;
  event.preventDefault();
  field("text").focus();
});
applyFilters();
