"""Corrections: YAML that mends a value, a row or a table, each with a reason and a guard."""

from loader.mapping.corrections.files import Corrections, load_corrections
from loader.mapping.corrections.model import Correction
from loader.mapping.corrections.report import ReportCorrections

__all__ = ["Correction", "Corrections", "ReportCorrections", "load_corrections"]
