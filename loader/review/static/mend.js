// The mending panel: fetches the form that fits the chosen cell, and sends it.

import { AreaEditor } from "./mend_area.js";
import { post } from "./site.js";

const DRAFT = "statload-mend-draft";
const PAUSE = 120; // milliseconds, so that moving across cells does not ask for each one's form

const panel = document.getElementById("mend");
const forms = document.getElementById("mend-forms");
const fieldsOf = (form) => Object.fromEntries(new FormData(form));
let editor, timer, wanted, working, load;
let picked; // the action that the person chose, which is kept from cell to cell unless a finding calls for another
let draft = JSON.parse(sessionStorage.getItem(DRAFT));
sessionStorage.removeItem(DRAFT);

function showFields(form) {
  const action = form.elements.action.value;
  for (const set of form.querySelectorAll("[data-for]")) {
    const fits = action && (set.dataset.for === "*" || set.dataset.for.split(" ").includes(action));
    set.hidden = set.disabled = !fits;
  }
  form.querySelector("[data-refusal]").hidden = true;
  editor?.show(action);
}

function prepare(form, kept) {
  const source = document.querySelector("svg#source");
  editor = source && form.elements.which ? new AreaEditor(source, form) : null;
  for (const [name, value] of Object.entries(kept)) {
    const field = form.elements[name];
    if (field && !["hidden", "checkbox"].includes(field.type)) field.value = value;
  }
  if (form.elements.standing) form.elements.standing.checked = Boolean(kept.standing);
  if (kept.left) editor?.restore(kept);
  if (!form.elements.action.value) form.elements.action.selectedIndex = 0;
  form.elements.action.addEventListener("change", () => {
    picked = form.elements.action.value;
    showFields(form);
  });
  showFields(form);
}

async function fetchForm(cell) {
  const { report, place, lost } = panel.dataset;
  const response = await fetch(`/mend/form?${new URLSearchParams({ report, place, cell })}`).catch(() => null);
  const html = response?.ok && (await response.text());
  if (cell !== wanted) return;
  const { reason = "", standing } = fieldsOf(document.getElementById("mend-form") ?? undefined);
  if (html) forms.innerHTML = html; // rendered and escaped by the server
  else forms.textContent = lost;
  forms.inert = false;
  for (const field of forms.querySelectorAll('[name="load"]')) field.value = load ??= field.value; // as drawn
  const form = document.getElementById("mend-form");
  const action = picked && !form?.querySelector("[data-urged]") ? { action: picked } : {};
  if (form) prepare(form, draft ?? { ...action, reason, standing });
  if (draft) form?.elements.action.focus();
  draft = null;
}

function choose(cell) {
  if (cell === wanted) return;
  wanted = cell;
  forms.inert = true; // it is still the form of the cell before
  clearTimeout(timer);
  timer = setTimeout(fetchForm, PAUSE, cell);
}

async function send(form, address) {
  const [refusal, progress] = ["[data-refusal]", "[data-working]"].map((each) => form.querySelector(each));
  const setWorking = (state) => {
    working = state;
    progress.hidden = !state;
    panel.classList.toggle("working", state);
  };
  refusal.hidden = true;
  setWorking(true);
  const answer = await post(address, fieldsOf(form))
    .then(async (response) => (response.status === 403 ? { error: await response.text() } : response.json()))
    .catch(() => ({}));
  setWorking(false);
  if (answer.url) return location.assign(answer.url);
  refusal.textContent = answer.error ?? panel.dataset.lost;
  refusal.hidden = false;
  refusal.scrollIntoView({ block: "nearest" });
}

if (panel) {
  panel.addEventListener("submit", (event) => {
    event.preventDefault();
    if (!working) send(event.target, event.submitter.formAction);
  });
  panel.querySelector("[data-adjust]")?.addEventListener("click", (event) => {
    sessionStorage.setItem(DRAFT, JSON.stringify(fieldsOf(event.target.closest("form"))));
  });
  panel.querySelector(".mend-outcome")?.focus();
}
if (forms) {
  document.addEventListener("cell-chosen", (event) => choose(event.detail.cell ?? ""));
  choose(panel.dataset.chosen);
}
