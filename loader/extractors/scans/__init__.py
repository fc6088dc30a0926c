"""Scanned pages. The recognisers are needed only once one is read.

`reading` has the order of the stages. Lines, words and punctuation are found before recognition, after
V. V. Arlazarov, V. M. Kliatskine and O. A. Slavin, «Структурный анализ текстовых полей в системах потокового
ввода оцифрованных документов».

PP-OCR reads every number, and a second witness must bear it out: the page's other digits, Tesseract, or a
PDF's old layer of text. That layer alone is never trusted. Tesseract and word lists read the labels. Later,
structure/proofreading.py checks the figures against their totals.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from loader.errors import DocumentError
from loader.extractors.scans.requirements import REMEDY, USUAL_LANGUAGES
from loader.records.page import Page, Word
from loader.resources import has_ocr_packages

if TYPE_CHECKING:
    from PIL import Image


def installed(languages: Sequence[str]) -> tuple[str, ...]:
    """Those of them that Tesseract has data for."""
    from loader.extractors.scans.tesseract import has_data

    return tuple(filter(has_data, languages))


def read_image(
    image: "Image.Image",
    number: int,
    dpi: float | None,
    languages: Sequence[str] = (),
    old: Sequence[Word] = (),
) -> Page:
    """The page as it stands upright. `old` has the words that another program has read on it.

    A DocumentError says what must be installed first.
    """
    if not has_ocr_packages():
        raise DocumentError("scans need Tesseract and the extra `ocr`", REMEDY)
    from loader.extractors.scans.reading import read_page
    from loader.extractors.scans.tesseract import program

    program()
    return read_page(image, number, dpi, installed(languages)[:2] or USUAL_LANGUAGES, old)
