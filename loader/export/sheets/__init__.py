"""Stored values as a sheet of rows: its layouts, and the file formats that it is saved in."""
