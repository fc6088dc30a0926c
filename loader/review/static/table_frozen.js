// Keeps column headers and row labels in view while the source scrolls.

const SHARE = 0.45; // the most of the pane that they may cover
const MARGIN = 12; // pixels kept clear around a chosen cell

/** Gives a function that tells how much of the pane's top and left a cell must stay clear of. */
export function freeze(source) {
  return source instanceof SVGElement ? freezePage(source, source.parentElement) : freezeSheets(source, source.parentElement);
}

function freezeSheets(source, pane) {
  const sheets = new Map([...source.querySelectorAll(".sheet")].map((table) => [table, new Sheet(table, pane)]));
  const each = (method) => () => sheets.forEach((sheet) => sheet[method]());
  each("measure")();
  new ResizeObserver(each("measure")).observe(pane);
  pane.addEventListener("scroll", each("follow"), { passive: true });
  return (cell) => sheets.get(cell.closest(".sheet")).covered(cell);
}

class Sheet {
  constructor(table, pane) {
    Object.assign(this, { table, pane, corner: table.rows[0].cells[0] });
  }

  /** Where the cells lie unstuck. What is too large for its share slides off at the top or the left. */
  measure() {
    const { table, pane, corner } = this;
    table.classList.remove("frozen");
    const stubs = Map.groupBy(table.querySelectorAll("[data-stub]"), (cell) => cell.dataset.stub);
    const placed = [...stubs.values()].map((cells) => {
      const start = cells.reduce((least, cell) => Math.min(least, cell.offsetLeft), Infinity);
      const end = cells.reduce((most, cell) => Math.max(most, cell.offsetLeft + cell.offsetWidth), 0);
      const right = Math.min(corner.offsetWidth + end - start, pane.clientWidth * SHARE);
      return { cells, right, lefts: cells.map((cell) => cell.offsetLeft - end + right) };
    });
    this.left = Math.max(corner.offsetWidth, ...placed.map((stub) => stub.right));
    this.heads = [...Map.groupBy(table.querySelectorAll("[data-head]"), (row) => row.dataset.head).values()].map((rows) => {
      const [start, end] = [rows[0].offsetTop, rows.at(-1).offsetTop + rows.at(-1).offsetHeight];
      const bottom = Math.min(corner.offsetHeight + end - start, pane.clientHeight * SHARE);
      return { rows, start, bottom, tops: rows.map((row) => row.offsetTop - end + bottom) };
    });
    for (const { cells, lefts } of placed) cells.forEach((cell, at) => (cell.style.left = `${lefts[at]}px`));
    for (const { rows, tops } of this.heads) rows.forEach((row, at) => row.style.setProperty("--top", `${tops[at]}px`));
    table.style.setProperty("--left", `${this.left}px`);
    table.classList.add("frozen");
    this.follow();
  }

  headAt(top) {
    return this.heads.findLast((head) => head.start <= top) ?? this.heads[0];
  }

  /** Of several tables on a sheet, only the one in view keeps its head. */
  follow() {
    const top = this.pane.getBoundingClientRect().top - this.table.getBoundingClientRect().top;
    const current = this.headAt(top + (this.heads.find((head) => head.isPinned)?.bottom ?? 0));
    for (const head of this.heads) {
      head.isPinned = head === current;
      for (const row of head.rows) row.classList.toggle("pinned", head.isPinned);
    }
  }

  covered(cell) {
    const row = cell.parentElement;
    const top = "head" in row.dataset ? 0 : (this.headAt(row.offsetTop)?.bottom ?? this.corner.offsetHeight) + MARGIN;
    return { top, left: "stub" in cell.dataset ? 0 : this.left + MARGIN };
  }
}

/** On a page, strips of its picture follow the scrolling, each within its table. */
function freezePage(svg, pane) {
  const strips = [...svg.querySelectorAll("rect[data-area]")].flatMap((area) => stripsOf(svg, area.getBBox()));
  const follow = () => {
    const { left, top } = pane.getBoundingClientRect();
    const toPage = svg.getScreenCTM().inverse();
    const corner = new DOMPoint(left, top).matrixTransform(toPage);
    for (const { element, box, axis, size, end } of strips) {
      const room = (axis === "y" ? pane.clientHeight : pane.clientWidth) * toPage.a * SHARE;
      const at = corner[axis] - Math.max(0, box[size] - room);
      element.classList.toggle("off", at <= box[axis] || at + box[size] >= end);
      element.setAttribute(axis, at);
    }
  };
  pane.addEventListener("scroll", follow, { passive: true });
  new ResizeObserver(follow).observe(svg);
  return (cell) => {
    const own = (axis) => strips.find((strip) => strip.axis === axis && isInside(cell.getBBox(), strip.area));
    const pixels = (strip, most) => Math.min((strip?.box[strip.size] ?? 0) * svg.getScreenCTM().a, most * SHARE) + MARGIN;
    return { top: pixels(own("y"), pane.clientHeight), left: pixels(own("x"), pane.clientWidth) };
  };
}

function isInside({ x, y, width, height }, area) {
  const [across, down] = [x + width / 2 - area.x, y + height / 2 - area.y];
  return across > 0 && across < area.width && down > 0 && down < area.height;
}

/** None for a table that is printed sideways. */
function stripsOf(svg, area) {
  const boxes = (role) => [...svg.querySelectorAll(`[data-role="${role}"]`)].map((cell) => cell.getBBox()).filter((box) => isInside(box, area));
  const [values, headers] = [boxes("value"), boxes("column")];
  const [left, top] = ["x", "y"].map((axis) => Math.min(...values.map((box) => box[axis])));
  const above = headers.filter((box) => box.y + box.height / 2 < top);
  if (!values.length || 2 * above.length < headers.length) return [];
  const { x, y, width, height } = area;
  const foot = Math.max(y, ...above.map((box) => box.y + box.height));
  return [
    { axis: "x", size: "width", end: x + width, box: { x, y, width: left - x, height } },
    { axis: "y", size: "height", end: y + height, box: { x, y, width, height: foot - y } },
  ].filter(({ box, size }) => box[size] > 1).map((strip) => ({ ...strip, area, element: cutOut(svg, strip.box) }));
}

function cutOut(svg, box) {
  const make = (name, attributes) => {
    const element = document.createElementNS(svg.namespaceURI, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    return element;
  };
  const strip = make("svg", { ...box, class: "strip off", viewBox: `${box.x} ${box.y} ${box.width} ${box.height}` });
  strip.append(svg.querySelector("image").cloneNode(), make("rect", box));
  return svg.appendChild(strip);
}
