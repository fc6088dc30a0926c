// An area of a page and its column lines. The form's fields hold the state; the drawing follows them.

const SIDES = ["left", "top", "right", "bottom"];
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const LEAST = 4; // points between opposite sides

const round = (number) => Math.round(number * 10) / 10;
const clamp = (number, low, high) => Math.min(Math.max(number, low), high);

function shape(parent, name, className) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  element.setAttribute("class", className);
  return parent.appendChild(element);
}

function put(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}

export class AreaEditor {
  constructor(svg, form) {
    Object.assign(this, { svg, form, fields: form.elements, lines: [], grips: [] });
    this.texts = form.querySelector("[data-area-tools]").dataset;
    this.sideways = this.texts.sideways === "true";
    this.page = svg.viewBox.baseVal;
    svg.querySelector(".mend-layer")?.remove();
    this.layer = shape(svg, "g", "mend-layer");
    this.sheet = shape(this.layer, "rect", "mend-sheet");
    put(this.sheet, { width: this.page.width, height: this.page.height });
    this.frame = shape(this.layer, "rect", "mend-frame");
    this.edges = SIDES.map((side) => this.edge(side));
    this.sheet.addEventListener("pointerdown", (event) => this.drawFrom(event));
    this.sheet.addEventListener("dblclick", (event) => this.addLine(this.along(this.point(event))));
    this.layer.addEventListener("click", (event) => event.stopPropagation());
    this.listAreas();
    this.fields.which.addEventListener("change", () => this.choose());
    this.fields.automatic.addEventListener("change", () => this.draw());
    for (const side of SIDES) this.fields[side].addEventListener("input", () => this.draw());
    form.querySelector("[data-add-line]").addEventListener("click", () => this.addLine(this.widestGap()));
    form.querySelector("[data-remove-line]").addEventListener("click", () => this.removeLine());
    form.querySelector("[data-to-page]").addEventListener("click", () => this.edges[0].focus());
    this.choose();
  }

  get box() {
    return Object.fromEntries(SIDES.map((side) => [side, Number(this.fields[side].value)]));
  }

  set box(box) {
    for (const side of SIDES) this.fields[side].value = round(box[side]);
  }

  get span() {
    const { left, top, right, bottom } = this.box;
    return this.sideways ? [top, bottom] : [left, right];
  }

  along({ x, y }) {
    return this.sideways ? y : x;
  }

  point(event) {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    return { x: clamp(at.x, 0, this.page.width), y: clamp(at.y, 0, this.page.height) };
  }

  listAreas() {
    const number = (element, name) => element[name].baseVal.value;
    const lines = [...this.svg.querySelectorAll("line[data-column]")].map((line) => ({
      x: (number(line, "x1") + number(line, "x2")) / 2,
      y: (number(line, "y1") + number(line, "y2")) / 2,
    }));
    const given = JSON.parse(this.texts.given);
    this.found = [...this.svg.querySelectorAll("rect[data-area]")].map((rect, index) => {
      const [left, top, width, height] = ["x", "y", "width", "height"].map((name) => number(rect, name));
      const box = { left, top, right: left + width, bottom: top + height };
      const own = lines.filter(({ x, y }) => x > left && x < box.right && y > top && y < box.bottom);
      const fixed = given.find(({ area }) => Math.abs(area[0] - left) + Math.abs(area[1] - top) < 1)?.columns;
      this.fields.which.add(new Option(`${this.texts.table} ${index + 1}`, index), index);
      return { box, lines: fixed ?? own.map((at) => this.along(at)), automatic: !fixed };
    });
    this.fields.which.selectedIndex = 0;
  }

  choose() {
    const { width, height } = this.page;
    const middle = { left: width / 4, top: height / 3, right: (3 * width) / 4, bottom: (2 * height) / 3 };
    this.take(this.found[this.fields.which.value] ?? { box: middle, lines: [], automatic: true });
  }

  take({ box, lines, automatic }) {
    this.box = box;
    this.fields.automatic.checked = automatic;
    this.setLines(lines);
  }

  restore(fields) {
    const lines = (fields.columns ?? "").split(" ").filter(Boolean).map(Number);
    this.take({ box: fields, lines: lines.length ? lines : this.lines, automatic: !lines.length });
  }

  show(action) {
    this.layer.classList.toggle("off", action !== "area" && action !== "reject");
    this.layer.classList.toggle("rejecting", action === "reject");
  }

  // A line that the pointer drags and the arrow keys move.
  grip(label, upright, get, set) {
    const grip = shape(this.layer, "g", `mend-grip ${upright ? "upright" : "level"}`);
    shape(grip, "rect", "reach");
    shape(grip, "line", "ink");
    const most = round(upright ? this.page.width : this.page.height);
    put(grip, { tabindex: 0, role: "slider", "aria-label": label, "aria-valuemin": 0, "aria-valuemax": most });
    const move = (to) => {
      set(round(clamp(to, 0, most)));
      this.draw();
    };
    grip.addEventListener("pointerdown", (event) => {
      grip.focus({ preventScroll: true });
      this.drag(event, ({ x, y }) => move(upright ? x : y));
    });
    grip.addEventListener("keydown", (event) => {
      if (["Enter", "Escape"].includes(event.key)) {
        event.preventDefault();
        event.stopPropagation();
        this.fields.reason.focus();
      }
      if (!ARROWS[event.key]) return;
      event.preventDefault();
      event.stopPropagation();
      move(get() + ARROWS[event.key][upright ? 0 : 1] * (event.shiftKey ? 10 : 1));
    });
    return grip;
  }

  drag(event, move) {
    event.preventDefault();
    const target = event.currentTarget;
    target.setPointerCapture(event.pointerId);
    target.onpointermove = (moved) => move(this.point(moved));
    target.onlostpointercapture = () => (target.onpointermove = null);
  }

  edge(side) {
    const index = SIDES.indexOf(side);
    const set = (to) => {
      const opposite = this.box[SIDES[(index + 2) % 4]];
      this.box = { ...this.box, [side]: index < 2 ? Math.min(to, opposite - LEAST) : Math.max(to, opposite + LEAST) };
    };
    return this.grip(this.fields[side].labels[0].textContent.trim(), index % 2 === 0, () => this.box[side], set);
  }

  drawFrom(event) {
    const start = this.point(event);
    this.drag(event, ({ x, y }) => {
      if (Math.min(Math.abs(x - start.x), Math.abs(y - start.y)) < LEAST) return;
      const [left, right] = [Math.min(x, start.x), Math.max(x, start.x)];
      const [top, bottom] = [Math.min(y, start.y), Math.max(y, start.y)];
      this.fields.which.value = "new";
      this.take({ box: { left, top, right, bottom }, lines: [], automatic: true });
    });
  }

  setLines(lines) {
    for (const grip of this.grips) grip.remove();
    this.lines = lines.map(round).sort((a, b) => a - b);
    this.current = null;
    this.grips = this.lines.map((_, index) => {
      const grip = this.grip(`${this.texts.line} ${index + 1}`, !this.sideways, () => this.lines[index], (to) => {
        this.lines[index] = clamp(to, this.span[0] + 1, this.span[1] - 1);
        this.fields.automatic.checked = false;
      });
      grip.classList.add("column");
      grip.addEventListener("focus", () => {
        this.current = index;
        this.draw();
      });
      grip.addEventListener("keydown", (event) => ["Delete", "Backspace"].includes(event.key) && this.removeLine());
      return grip;
    });
    this.draw();
  }

  get inside() {
    const [low, high] = this.span;
    return this.lines.filter((at) => at > low && at < high).sort((a, b) => a - b);
  }

  widestGap() {
    const stops = [this.span[0], ...this.inside, this.span[1]];
    const gaps = stops.slice(1).map((stop, index) => stop - stops[index]);
    const widest = gaps.indexOf(Math.max(...gaps));
    return stops[widest] + gaps[widest] / 2;
  }

  addLine(at) {
    if (at <= this.span[0] || at >= this.span[1]) return;
    this.fields.automatic.checked = false;
    this.setLines([...this.lines, at]);
    this.grips[this.lines.indexOf(round(at))].focus();
  }

  removeLine() {
    const gone = this.current;
    this.fields.automatic.checked = this.lines.length === 1;
    this.setLines(this.lines.filter((_, index) => index !== gone));
    (this.grips[gone] ?? this.grips.at(-1) ?? this.edges[0]).focus();
  }

  place(grip, at) {
    const { left, top, right, bottom } = this.box;
    const upright = grip.classList.contains("upright");
    const [x1, y1, x2, y2] = upright ? [at, top, at, bottom] : [left, at, right, at];
    put(grip, { "aria-valuenow": at });
    put(grip.lastChild, { x1, y1, x2, y2 });
    put(grip.firstChild, { x: x1 - 3, y: y1 - 3, width: Math.abs(x2 - x1) + 6, height: Math.abs(y2 - y1) + 6 });
  }

  draw() {
    const { box, inside } = this;
    const [width, height] = [Math.max(0, box.right - box.left), Math.max(0, box.bottom - box.top)];
    put(this.frame, { x: box.left, y: box.top, width, height });
    this.edges.forEach((edge, index) => this.place(edge, box[SIDES[index]]));
    this.grips.forEach((grip, index) => {
      this.place(grip, this.lines[index]);
      grip.classList.toggle("off", !inside.includes(this.lines[index]));
      grip.classList.toggle("current", index === this.current);
    });
    this.fields.columns.value = this.fields.automatic.checked ? "" : inside.join(" ");
    this.form.querySelector("[data-remove-line]").disabled = this.current === null;
  }
}
