// What was read: the chosen value, the three trees and the stored values.
import { reveal } from "./table_cells.js";

const ROWS = 8;
const card = document.querySelector("#chosen");
const relation = document.querySelector("#relation");
const words = JSON.parse(card.dataset.words);
const digits = new Intl.NumberFormat(document.documentElement.lang, { maximumSignificantDigits: 15 });
const filled = (text, values) => text.replace(/{(\w+)}/g, (_, name) => values[name]);

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function readTables(text) {
  return JSON.parse(text).map((table, index) => {
    table.index = index;
    table.headers = table.headers.map(([parent, axis, text, cells, place], id) => ({ id, parent, axis, text, cells, place }));
    table.values = table.values.map(([cell, column, row, cutin, at, code, period, number, status, notes, doubt]) => {
      const leaf = table.leaves[at];
      const territory = leaf?.territory ?? table.territories[code];
      return { table, cell, headers: [column, row, cutin], leaf, territory, period, number, status, notes, doubt };
    });
    table.facts = table.values.filter((value) => value.leaf);
    return table;
  });
}

export function showCell(cell, value) {
  const set = (name, ...content) => card.querySelector(`[data-field="${name}"]`).replaceChildren(...content);
  const muted = (text) => make("span", { className: "muted" }, text);
  const { cell: address, role } = cell.dataset;
  card.querySelector("#source-help").hidden = true;
  card.querySelector("#chosen-cell").hidden = false;
  card.querySelector("#chosen-value").hidden = !value?.leaf;
  set("text", ...[...(cell.querySelector("title") ?? cell).childNodes].map((node) => node.cloneNode(true)));
  set("cell", address);
  set("role", words.role[role]);
  const findings = [...document.querySelectorAll(`#findings li:has(a[data-at="${address}"])`)];
  const notice = (item) => make("p", { className: `notice ${item.dataset.severity}` }, item.querySelector(".message").textContent);
  set("findings", ...findings.map(notice));
  card.querySelector("#chosen-doubt").hidden = !value?.doubt;
  set("doubt", value?.doubt ?? "");
  if (!value?.leaf) return;
  const { leaf, table } = value;
  const href = `/indicator?${new URLSearchParams({ code: leaf.code })}`;
  set("indicator", ...(leaf.code ? [make("a", { href }, leaf.path)] : [leaf.path, muted(` (${words.unsaved})`)]));
  set("value", value.number === null ? muted(words.none) : digits.format(value.number));
  const stored = leaf.code && leaf.unit !== leaf.printedUnit;
  const conversion = stored ? muted(` (${filled(words.stored, { factor: digits.format(leaf.factor), unit: leaf.unit })})`) : "";
  set("unit", leaf.printedUnit || muted(words.unknown), conversion);
  set("territory", value.territory ?? muted(words.unknown));
  set("period", value.period ?? muted(words.unknown));
  set("status", words.status[value.status]);
  const notes = [...new Set([...value.notes, ...table.tableNotes])].map((index) => table.notes[index]);
  const lines = notes.map(([mark, text]) => make("p", {}, mark ? make("sup", {}, `${mark} `) : "", text));
  set("notes", ...(lines.length ? lines : [muted(words.none)]));
}

export function showTrees(table) {
  const children = Map.groupBy(table.headers, (header) => header.parent ?? header.axis);
  const branch = (header) => {
    header.label = make("span", { id: `header-${header.id}`, title: header.text }, header.text || "—");
    header.label.dataset.header = header.id;
    const below = children.get(header.id)?.map(branch);
    return make("li", { role: "treeitem" }, header.label, below ? make("ul", { role: "group" }, ...below) : "");
  };
  for (const tree of document.querySelectorAll("[data-axis]")) {
    tree.replaceChildren(...(children.get(tree.dataset.axis) ?? []).map(branch));
    tree.tabIndex = tree.firstChild ? 0 : -1;
    tree.parentElement.classList.toggle("bare", !tree.firstChild);
  }
}

/** `lit` has each header before its parent. */
export function lightTrees(lit) {
  for (const label of document.querySelectorAll("#trees .lit")) label.classList.remove("lit");
  for (const { label } of lit) label.classList.add("lit");
  for (const tree of document.querySelectorAll("[data-axis]")) {
    const deepest = lit.find((header) => header.axis === tree.dataset.axis);
    tree.setAttribute("aria-activedescendant", deepest?.label.id ?? "");
    if (deepest) reveal(deepest.label, tree);
  }
}

/** The few rows around `index`. A long table has thousands. */
export function showRelation(table, index, chosen) {
  const first = Math.max(0, index - (index % ROWS));
  const rows = table.facts.slice(first, first + ROWS).map((value) => {
    const figure = value.number === null ? words.status[value.status] : digits.format(value.number);
    const path = value.leaf.path.split(" / ");
    const name = path.slice(path.length > 2 ? -2 : -1).join(" / ");
    const row = make(
      "tr",
      { className: value === chosen ? "lit" : "" },
      make("td", { title: value.leaf.path }, name),
      make("td", { title: value.territory ?? "" }, value.territory ?? "—"),
      make("td", { title: value.period ?? "" }, value.period ?? "—"),
      make("td", { className: "number", title: value.leaf.printedUnit }, figure),
    );
    row.dataset.at = value.cell;
    return row;
  });
  const all = table.facts.length;
  relation.querySelector("tbody").replaceChildren(...rows);
  const range = { first: Math.min(first + 1, all), last: first + rows.length, all: digits.format(all) };
  relation.querySelector('[data-field="range"]').textContent = filled(words.range, range);
  for (const button of relation.querySelectorAll("[data-step]")) {
    const next = first + ROWS * button.dataset.step;
    button.disabled = next < 0 || next >= all;
    button.onclick = () => showRelation(table, next, chosen);
  }
}
