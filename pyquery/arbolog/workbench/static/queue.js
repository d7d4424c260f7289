// The list of problems, its filters, and the way through it.

import { button, byId, counted, fill, make, number, oneAtATime, shortId } from "./dom.js";
import { report } from "./report.js";
import { open } from "./sentence.js";
import { ask } from "./server.js";
import { currentFinding, on, sameKey, state } from "./state.js";

const PAGE = 100;
const filter = { rule: "", file: "", text: "", rank: "", limit: PAGE };
/** @type {Listing} */
let listing = { rows: [], total: 0, isComplete: false, ranks: {}, rules: [], files: [] };
/** Where in the list the user was last. When that row is settled, the next one moves there. */
let position = 0;
/** @type {HTMLElement[]} */
let elements = [];
let drawn = "";
/** Rows that were asked for and are not shown yet. */
let opening = 0;

function currentRow() {
  const finding = currentFinding();
  return listing.rows.findIndex(
    (row) => sameKey(row.key, state.view?.key) && row.findings.includes(finding?.id ?? ""),
  );
}

/** The findings of the row in question. */
export const rowFindings = () => listing.rows[currentRow()]?.findings ?? [];

export const isReady = () => listing.isComplete || listing.rows[0]?.rank === "error";

export const upcoming = () => listing.rows[position + 1];

/** @param {number} at */
export async function openRow(at) {
  if (at + 5 > listing.rows.length && listing.total > listing.rows.length) await showMore();
  const row = listing.rows[at];
  if (!row) return false;
  position = at;
  opening += 1;
  await open(row.key, { finding: row }).finally(() => {
    opening -= 1;
  });
  elements[at]?.scrollIntoView({ block: "nearest" });
  return true;
}

/** @param {1 | -1} step */
export async function move(step) {
  const isStill = opening > 0 || currentRow() === position;
  if (!(await openRow(position + (step > 0 && !isStill ? 0 : step)))) {
    report([`This is the ${step > 0 ? "end" : "start"} of the queue.`]);
  }
}

/** After a decision: what is left of the same row, or else the next. */
export async function advance() {
  await refreshQueue();
  await openRow(Math.min(position, listing.rows.length - 1));
}

function showMore() {
  filter.limit += PAGE;
  return refreshQueue();
}

function highlight() {
  const at = currentRow();
  for (const [place, element] of elements.entries()) element.ariaCurrent = String(place === at);
}

/** @param {Row} row @param {number} at */
function rowElement(row, at) {
  const more = row.findings.length > 1 ? ` +${row.findings.length - 1}` : "";
  const title = `${row.isSkipped ? "skipped · " : ""}${row.rule.split("/").pop()}${more}`;
  const head = make(
    "span",
    "head",
    make("b", row.rank, title),
    make("span", "faint", shortId(row.sentence)),
  );
  return button(
    row.isSkipped ? "row skipped" : "row",
    () => openRow(at),
    head,
    make("span", "clamped", row.message),
  );
}

/** @param {"rule" | "file"} name @param {[string, number][]} counts */
function fillChoices(name, counts) {
  const select = byId(`${name}-filter`);
  const listed =
    counts.some(([value]) => value === filter[name]) || !filter[name]
      ? counts
      : [[filter[name], 0], ...counts];
  if (select.matches(":focus")) return;
  const text = (/** @type {string} */ value) => (name === "file" ? value.split("/").pop() : value);
  fill(
    select,
    new Option(`All ${name}s`, ""),
    ...listed.map(([value, count]) => new Option(`${text(`${value}`)} (${count})`, `${value}`)),
  );
  select.value = filter[name];
  select.hidden = name === "file" && listed.length < 2 && !filter.file;
}

/** @param {Partial<typeof filter>} changes */
async function narrow(changes) {
  Object.assign(filter, changes, { limit: PAGE });
  await refreshQueue();
  byId("rows").scrollTop = 0;
  await openRow(0);
}

function draw() {
  const { rows, total, ranks, isComplete } = listing;
  byId("queue-count").textContent = number(
    Object.values(ranks).reduce((sum, count) => sum + count, 0),
  );
  fill(
    byId("ranks"),
    ...Object.entries(ranks).map(([rank, count]) => {
      const toggle = () => narrow({ rank: filter.rank === rank ? "" : rank });
      const made = button(
        rank,
        toggle,
        make("b", "", number(count)),
        count === 1 ? rank : `${rank}s`,
      );
      return Object.assign(made, { ariaPressed: String(filter.rank === rank) });
    }),
  );
  fillChoices("rule", listing.rules);
  fillChoices("file", listing.files);
  elements = rows.map(rowElement);
  const isFiltered = filter.rule || filter.file || filter.text || filter.rank;
  const nothing = isComplete
    ? `Nothing is left${isFiltered ? " that matches the filters" : ""}.`
    : "Checking …";
  const more =
    total > rows.length &&
    button("row link-like", showMore, `Show more of the ${counted(total, "problem")}`);
  fill(byId("rows"), ...elements, more, !rows.length && make("p", "", nothing));
  highlight();
}

export const refreshQueue = oneAtATime(async () => {
  const [old, was] = [listing, listing.rows[position]];
  listing = await ask("queue", filter);
  if (drawn === JSON.stringify([listing, filter])) return;
  drawn = JSON.stringify([listing, filter]);
  // Rows may have come or gone above it, and it may be gone itself.
  const placeOf = (/** @type {Row} */ row) =>
    listing.rows.findIndex(
      (other) =>
        sameKey(other.key, row.key) && other.rank === row.rank && other.isSkipped === row.isSkipped,
    );
  const places = was ? old.rows.slice(position, position + 50).map(placeOf) : [];
  position = places.find((at) => at >= 0) ?? Math.min(position, listing.rows.length);
  draw();
});

on(["view", "marks"], highlight);
for (const name of /** @type {const} */ (["rule", "file"])) {
  byId(`${name}-filter`).onchange = () => {
    byId(`${name}-filter`).blur();
    narrow({ [name]: byId(`${name}-filter`).value });
  };
}
byId("text-filter").oninput = () => narrow({ text: byId("text-filter").value });
