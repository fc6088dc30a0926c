// Why the chosen cell was read so. The server works that out anew, so it is asked only while the panel is open.
const panel = document.querySelector("#why");
const answer = panel.querySelector("div");
const { report } = document.querySelector("#reading").dataset;
let chosen, shown, isAsking;

/** One question at a time. Cells that were passed meanwhile are never asked about. */
async function ask() {
  if (isAsking) return;
  isAsking = true;
  while (panel.open && chosen !== shown) {
    const asked = chosen;
    answer.ariaBusy = "true";
    try {
      const response = await fetch(`/table/why?${new URLSearchParams({ report, place: asked.place, cell: asked.cell })}`);
      if (response.status >= 500) throw new Error(response.statusText);
      answer.innerHTML = await response.text();
    } catch {
      answer.textContent = panel.dataset.failed;
    }
    shown = asked;
  }
  answer.ariaBusy = "false";
  isAsking = false;
}

panel.open = sessionStorage.getItem("why") === "true";
panel.addEventListener("toggle", () => {
  sessionStorage.setItem("why", panel.open);
  ask();
});
document.addEventListener("cell-chosen", (event) => {
  chosen = event.detail;
  ask();
});
