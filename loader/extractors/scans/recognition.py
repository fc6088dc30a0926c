"""Words to text: signs by their shape, numbers by the network, and labels and note marks by Tesseract."""

from collections.abc import Sequence
from itertools import chain, groupby

from loader.extractors.scans.components import Sheet
from loader.extractors.scans.figures import Numbers
from loader.extractors.scans.joints import join_figures
from loader.extractors.scans.labels import check_labels, join_pieces, spare_trifles
from loader.extractors.scans.layer import Layer
from loader.extractors.scans.marks import drop_false_marks, read_marks
from loader.extractors.scans.noise import drop_next_page, drop_noise
from loader.extractors.scans.text import read_text
from loader.extractors.scans.words import Token

_DOUBTFUL = 0.49  # the most confidence that a doubtful word keeps


def recognise(sheet: Sheet, fields: Sequence[list[Token]], languages: Sequence[str], layer: Layer) -> None:
    """Sets the text of the words. One that is left with none is noise. The page's own language is first."""
    drop_false_marks(sheet, fields)
    for word in chain(*fields):
        _read_sign(word)
    numbers = Numbers(sheet, layer)
    numbers.find_plain(_unread(fields), [word for word in chain(*fields) if word.text == "–"])
    words = [word for phrase in read_text(sheet, _unread(fields), languages) for word in phrase]
    numbers.find_in_text(words)
    figures = numbers.settle()
    join_figures(fields, figures)
    check_labels(sheet, [word for word in words if word not in figures], languages[0], layer)
    read_marks(sheet, fields, figures)
    drop_next_page(fields, sheet.ink.shape[1])
    drop_noise(fields, figures)
    for field in fields:
        join_pieces(field)
        spare_trifles(field, figures)
        for word in field:
            word.confidence = min(word.confidence, _DOUBTFUL) if word.doubtful else word.confidence


def _unread(fields: Sequence[list[Token]]) -> list[list[Token]]:
    """The phrases between signs and marks, which a recogniser would take for letters."""
    for field in fields:
        field[:] = [word for word in field if word.blobs]
        field[0].alone = len(field) == 1 or field[0].alone
    runs = (run for field in fields for run in groupby(field, key=lambda w: not (w.raised or w.text)))
    return [list(run) for wanted, run in runs if wanted]


def _read_sign(word: Token) -> None:
    if not (shape := word.shape):
        return
    if set(shape) == {"-"}:
        word.text = "–" if word.box.width > 0.6 * word.height and len(shape) < 3 else shape
    elif set(shape) <= set(".,"):
        word.text, word.doubtful = "…" if len(shape) > 2 else "..", len(shape) < 3
    word.confidence = float(bool(word.text))
