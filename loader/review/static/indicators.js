// Branches that load when opened, the territory filter, and the chart's readout and arrow keys.

async function toggle(twisty) {
  const item = twisty.closest("li");
  const open = twisty.getAttribute("aria-expanded") !== "true";
  twisty.setAttribute("aria-expanded", open);
  item.querySelector(":scope > .notice")?.remove();
  if (!open || twisty.dataset.asked) return;
  twisty.dataset.asked = "yes";
  const response = await fetch(twisty.dataset.branch).catch(() => null);
  if (response?.ok) {
    item.insertAdjacentHTML("beforeend", await response.text()); // escaped by the server's template
    return;
  }
  delete twisty.dataset.asked;
  twisty.setAttribute("aria-expanded", false);
  const notice = { className: "notice", role: "alert", textContent: twisty.dataset.failed };
  item.append(Object.assign(document.createElement("p"), notice));
}

document.addEventListener("click", ({ target }) => {
  if (target.matches(".twisty")) toggle(target);
});

const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
document.querySelector("#narrow")?.addEventListener("input", ({ target }) => {
  for (const label of document.querySelectorAll(".series-choices label")) {
    label.hidden = !plain(label.textContent).includes(plain(target.value));
  }
});

const chart = document.querySelector(".series-chart");
for (const type of ["pointerover", "focusin"]) {
  // On the parent: Chromium makes an SVG element with a focus listener a tab stop.
  chart?.parentElement.addEventListener(type, ({ target }) => {
    const title = target.closest(".point")?.querySelector("title");
    if (title) document.querySelector("#readout").textContent = title.textContent;
  });
}

function neighbour(point, key) {
  if (key === "ArrowLeft") return point.previousElementSibling;
  if (key === "ArrowRight") return point.nextElementSibling;
  const lines = [...chart.querySelectorAll("[data-line]:has(.point)")];
  const line = lines[lines.indexOf(point.parentElement) + { ArrowUp: -1, ArrowDown: 1 }[key]];
  const x = (each) => each.querySelector("circle").cx.baseVal.value;
  const distance = (each) => Math.abs(x(each) - x(point));
  return line && [...line.children].sort((one, other) => distance(one) - distance(other))[0];
}

chart?.addEventListener("keydown", (event) => {
  const next = !event.altKey && event.target.matches(".point") && neighbour(event.target, event.key);
  if (!next) return;
  event.preventDefault();
  next.focus();
});
