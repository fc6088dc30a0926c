"""Tables and relations as text in the formats of `statload extract`. docs/export.md describes them."""

from loader.export.relation import relation_to_csv, relation_to_fni
from loader.export.tables.json import tables_to_json
from loader.export.tables.xml import tables_to_xml

__all__ = ["relation_to_csv", "relation_to_fni", "tables_to_json", "tables_to_xml"]
