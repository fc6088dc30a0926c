// What every page shares.

/** Gives fetch's Response. FormData and URLSearchParams go as they are, and anything else as JSON. */
export function post(url, data) {
  const headers = { "X-CSRF-Token": document.querySelector('meta[name="csrf-token"]').content };
  const isForm = data instanceof FormData || data instanceof URLSearchParams;
  if (!isForm) headers["Content-Type"] = "application/json";
  return fetch(url, { method: "POST", headers, body: isForm ? data : JSON.stringify(data) });
}

// By position too, since a Russian layout has no slash on that key.
document.addEventListener("keydown", (event) => {
  const search = document.querySelector('input[type="search"]');
  const slash = (event.key === "/" || event.code === "Slash") && !event.ctrlKey && !event.metaKey;
  if (slash && search && !event.target.closest("input, textarea, select")) {
    event.preventDefault();
    search.focus();
    search.select();
  }
});

// A form marked data-slow shows that it is at work, and is sent once.
document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-slow]")) return;
  if (document.body.ariaBusy) event.preventDefault();
  document.body.ariaBusy = "true";
});
window.addEventListener("pageshow", () => (document.body.ariaBusy = null));
