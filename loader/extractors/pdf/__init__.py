"""PDF, read with PDFium, and with pdfplumber where that fails."""

from loader.extractors.pdf.pages import count_pages, read_pages

__all__ = ["count_pages", "read_pages"]
