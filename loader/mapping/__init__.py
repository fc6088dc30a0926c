"""Mappings, which tie printed leaves to the database's indicators and territories, and corrections."""

from loader.mapping.files import Mapping, is_mapping_file, load_mapping

__all__ = ["Mapping", "is_mapping_file", "load_mapping"]
