"""What must be installed to read scans."""

USUAL_LANGUAGES = ("rus", "eng")  # always needed
REMEDY = "install Tesseract with Russian and English, and in statload's folder: pip install '.[ocr]'"
