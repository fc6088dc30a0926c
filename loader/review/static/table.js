// A table's page: choosing a cell, overlays, and moving between places.
import { Cells, reveal } from "./table_cells.js";
import { freeze } from "./table_frozen.js";
import { lightTrees, readTables, showCell, showRelation, showTrees } from "./table_result.js";

const MOVES = {
  ArrowUp: [-1, 0, 1], ArrowDown: [1, 0, 1], ArrowLeft: [0, -1, 1], ArrowRight: [0, 1, 1],
  PageUp: [-1, 0, 15], PageDown: [1, 0, 15], Home: [0, -1, Infinity], End: [0, 1, Infinity],
};
const $ = (selector) => document.querySelector(selector);
const { report, place, chosen: asked } = $("#reading").dataset;
const source = $("#source");
const cells = new Cells(source);
const covered = freeze(source);
const tables = readTables($("#table-data").value);
const values = new Map(tables.flatMap((table) => table.values).map((value) => [value.cell, value]));
let shown, chosen;
let lit = [];

function showTable(table) {
  if (!table || table === shown || !$("#trees")) return;
  shown = table;
  if ($("#which-table")) $("#which-table").selectedIndex = table.index;
  showTrees(table);
  showRelation(table, 0);
}

/** The cell's table, and its headers from the deepest up. */
function headersOf(address) {
  const value = values.get(address);
  const own = (header) => header.place === place && header.cells.includes(address);
  const table = value?.table ?? tables.find((each) => each.headers.some(own));
  const headers = [];
  for (let id of value?.headers ?? (table ? [table.headers.findLast(own).id] : [])) {
    for (; id !== null; id = table.headers[id].parent) headers.push(table.headers[id]);
  }
  return [table, headers];
}

function choose(cell) {
  if (!cell) return;
  const { cell: address, role } = cell.dataset;
  const [table, headers] = headersOf(address);
  const value = values.get(address);
  for (const each of lit) each.classList.remove("lit");
  chosen?.classList.remove("chosen");
  chosen = cell;
  lit = headers.flatMap((header) => (header.place === place ? header.cells : [])).flatMap((at) => cells.get(at) ?? []);
  for (const each of lit) each.classList.add("lit");
  cell.classList.add("chosen");
  showCell(cell, value);
  showTable(table);
  if (shown) lightTrees(headers);
  if (shown) showRelation(shown, shown.facts.indexOf(value), value);
  reveal(cell, source.parentElement, covered(cell));
  remember(address);
  const detail = { place, cell: address, text: cell.textContent, role };
  document.dispatchEvent(new CustomEvent("cell-chosen", { detail }));
}

let timer;
/** In the address bar, once the keys rest: browsers limit how often it may change. */
function remember(cell) {
  clearTimeout(timer);
  if (location.pathname !== "/table") return;
  timer = setTimeout(() => {
    const address = new URL(location);
    address.searchParams.set("cell", cell);
    history.replaceState(null, "", address);
  }, 200);
}

function chooseHeader(label) {
  const header = label && shown.headers[label.dataset.header];
  if (!header?.cells.length) return;
  if (header.place === place) choose(cells.get(header.cells[0]));
  else location.assign(`/table?${new URLSearchParams({ report, place: header.place, cell: header.cells[0] })}`);
}

source.addEventListener("click", (event) => choose(event.target.closest("[data-cell]")));
source.addEventListener("keydown", (event) => {
  if (!MOVES[event.key] || event.target !== source || event.altKey) return;
  event.preventDefault();
  const first = () => cells.get(values.keys().next().value) ?? source.querySelector("[data-cell]");
  choose(chosen ? cells.beside(chosen, ...MOVES[event.key]) : first());
});

$("#trees")?.addEventListener("click", (event) => chooseHeader(event.target.closest("[data-header]")));
$("#trees")?.addEventListener("keydown", (event) => {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const labels = [...event.target.querySelectorAll("[data-header]")].filter(
    (label) => shown.headers[label.dataset.header].place === place,
  );
  const at = labels.findIndex((label) => label.id === event.target.getAttribute("aria-activedescendant"));
  chooseHeader(labels[Math.max(0, at + step)]);
});
$("#which-table")?.addEventListener("change", (event) => showTable(tables[event.target.selectedIndex]));
$(".result-side").addEventListener("click", (event) => {
  const cell = cells.get(event.target.closest("[data-at]")?.dataset.at);
  if (!cell || event.target.closest("form")) return;
  event.preventDefault();
  choose(cell);
  source.focus({ preventScroll: true });
});

for (const box of document.querySelectorAll("[data-overlay]")) {
  const key = `overlay-${box.dataset.overlay}`;
  const apply = () => $("#viewer").classList.toggle(`show-${box.dataset.overlay}`, box.checked);
  box.checked = JSON.parse(sessionStorage.getItem(key)) ?? box.checked;
  box.addEventListener("change", () => sessionStorage.setItem(key, apply()));
  apply();
}
$("#zoom")?.addEventListener("input", (event) => (source.style.width = `${event.target.value}%`));

// By position, since a Russian layout has letters on those keys.
document.addEventListener("keydown", (event) => {
  const link = { BracketLeft: "prev", BracketRight: "next" }[event.code];
  if (!link || event.ctrlKey || event.metaKey || event.altKey) return;
  if (!event.target.closest("input, textarea, select")) $(`#places [rel="${link}"]`)?.click();
});

showTable(tables.find((table) => table.values.length) ?? tables[0]);
for (const item of document.querySelectorAll("#findings [data-severity]:not([data-severity='info'])")) {
  cells.get(item.dataset.at)?.classList.add("flagged");
}
for (const { cell, doubt } of values.values()) if (doubt) cells.get(cell)?.classList.add("doubted");
// After the other modules, which listen for the choice.
document.addEventListener("DOMContentLoaded", () => {
  choose(cells.get(asked));
  if (chosen && document.activeElement === document.body) source.focus({ preventScroll: true });
});
