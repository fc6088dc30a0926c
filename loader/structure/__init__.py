"""Grid to Table: all reasoning about titles, headers, numbers and notes, for every format."""

from loader.structure.document import read_tables
from loader.structure.explaining import explain_cell

__all__ = ["explain_cell", "read_tables"]
