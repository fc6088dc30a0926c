"""Titles and notes that an XLSX sheet has in text boxes rather than in cells."""

from collections import Counter
from collections.abc import Iterable, Iterator
from operator import itemgetter

from loader.extractors.excel.sheet import Sheet
from loader.extractors.safe_xml import Element


def add_text_boxes(sheet: Sheet, drawings: Iterable[Element]) -> None:
    """A box on an empty row over or under all figures gives it a line. Elsewhere it is a remark on a cell."""
    boxes = sorted(box for drawing in drawings for box in _boxes(drawing))
    if not boxes or not sheet.cells:
        return
    taken = {row for row, *_ in sheet.cells}
    figures = [row for row, _, _, content in sheet.cells if isinstance(content, float)] or list(taken)
    first, last = min(figures), max(figures)
    left, right = min(map(itemgetter(1), sheet.cells)), max(map(itemgetter(1), sheet.cells))
    on_row = Counter(row for row, _, _ in boxes)  # several side by side are headers, or a chart's labels
    for row, col, text in boxes:
        if row not in taken and on_row[row] == 1 and col <= right and not first <= row <= last:
            sheet.cells.append((row, left, 0, text))
    sheet.cells.sort(key=itemgetter(0, 1))


def _boxes(drawing: Element) -> Iterator[tuple[int, int, str]]:
    """The row, column and text of each, but for the buttons that link to other sheets."""
    for anchor in drawing:
        row, col = (anchor.findtext(f"{{*}}from/{{*}}{tag}", "").strip() for tag in ("row", "col"))
        if row.isdecimal() and col.isdecimal() and anchor.find(".//{*}hlinkClick") is None:
            paragraphs = anchor.iterfind("{*}sp/{*}txBody/{*}p")
            text = "\n".join("".join(t.text or "" for t in p.iter("{*}t")) for p in paragraphs).strip()
            if sum(map(str.isalpha, text)) > 5:
                yield int(row[:7]), int(col[:5]), text
