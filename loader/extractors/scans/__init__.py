"""Scanned pages. OpenCV and Tesseract are needed only once one is read."""

from collections.abc import Sequence
from importlib.util import find_spec
from typing import TYPE_CHECKING

from loader.errors import DocumentError
from loader.records.page import Page

if TYPE_CHECKING:
    from PIL import Image

USUAL_LANGUAGES = ("rus", "eng")  # always needed: each checks the other's reading of a figure


def installed(languages: Sequence[str]) -> tuple[str, ...]:
    """Those of them that Tesseract has data for."""
    from loader.extractors.scans.tesseract import has_data

    return tuple(filter(has_data, languages))


def read_image(image: "Image.Image", number: int, dpi: float | None, languages: Sequence[str] = ()) -> Page:
    """The page as it stands upright. A DocumentError says what must be installed first."""
    if not (find_spec("cv2") and find_spec("numpy")):
        remedy = "install Tesseract with Russian and English, and in statload's folder: pip install '.[ocr]'"
        raise DocumentError("scans need OpenCV and Tesseract", remedy)
    from loader.extractors.scans.reading import read_page
    from loader.extractors.scans.tesseract import program

    program()
    return read_page(image, number, dpi, installed(languages)[:2] or USUAL_LANGUAGES)
