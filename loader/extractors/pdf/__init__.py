"""PDF, read with PDFium."""

from loader.extractors.pdf.pages import read_pages

__all__ = ["read_pages"]
