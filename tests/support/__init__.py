"""Helpers of the tests: they build documents, projects and databases, and run the command."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = ROOT / "examples" / "yearbook.xlsx"
