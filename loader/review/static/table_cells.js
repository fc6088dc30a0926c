// The source's cells: finding one by its address, and its neighbours.

function position(address) {
  const [, row, col, letters, line] = address.match(/^R(\d+)C(\d+)$|^([A-Z]+)(\d+)$/);
  if (row) return [+row, +col];
  return [+line, [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0)];
}

export class Cells {
  #places;

  constructor(source) {
    this.byAddress = new Map();
    for (const cell of source.querySelectorAll("[data-cell]")) this.byAddress.set(cell.dataset.cell, cell);
  }

  get(address) {
    return this.byAddress.get(address);
  }

  /** The cell `count` steps away, or the last one on the way. Blank cells are passed over. */
  beside(start, down, right, count) {
    const { rows, width } = (this.#places ??= this.#lay());
    let [row, col] = position(start.dataset.cell);
    let found = start;
    while (count && row > 0 && col > 0 && row < rows.length && col < width) {
      const cell = rows[(row += down)]?.[(col += right)];
      if (cell && cell !== found) [found, count] = [cell, count - 1];
    }
    return found;
  }

  #lay() {
    const rows = [];
    let width = 0;
    for (const [address, cell] of this.byAddress) {
      if (!cell.textContent.trim()) continue;
      const [top, left] = position(address);
      const [high, wide] = cell.dataset.span?.split(" ").map(Number) ?? [cell.rowSpan, cell.colSpan];
      for (let row = top; row < top + high; row++) {
        for (let col = left; col < left + wide; col++) (rows[row] ??= [])[col] = cell;
      }
      width = Math.max(width, left + wide);
    }
    return { rows, width: width + 1 };
  }
}

/** Scrolls its pane alone, and never the window. It stays clear of what covers the top and the left. */
export function reveal(element, pane, { top, left } = { top: 8, left: 8 }) {
  const [box, frame] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
  const shift = (start, end, from, size, inset) => {
    const [before, after] = [start - from - inset, end - from - size + 24];
    if (before < -size || after > size) return start - from - (size + inset) / 2;
    return before < 0 ? before : Math.max(0, Math.min(after, before));
  };
  pane.scrollTop += shift(box.top, box.bottom, frame.top, pane.clientHeight, top);
  pane.scrollLeft += shift(box.left, box.right, frame.left, pane.clientWidth, left);
}
