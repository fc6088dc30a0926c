"""Scanned pages. OpenCV and Tesseract are needed only once one is read."""

from importlib.util import find_spec
from typing import TYPE_CHECKING

from loader.errors import DocumentError
from loader.records.page import Page

if TYPE_CHECKING:
    from PIL import Image


def read_image(image: "Image.Image", number: int, dpi: float | None) -> Page:
    """The page as it stands upright. A DocumentError says what must be installed first."""
    if not (find_spec("cv2") and find_spec("numpy")):
        remedy = "install Tesseract with Russian and English, and in statload's folder: pip install '.[ocr]'"
        raise DocumentError("scans need OpenCV and Tesseract", remedy)
    from loader.extractors.scans.reading import read_page
    from loader.extractors.scans.tesseract import program

    program()
    return read_page(image, number, dpi)
