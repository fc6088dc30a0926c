"""Prints the JSON Schema of a mapping: python -m loader.mapping > schema/mapping.schema.json"""

import json

from loader.mapping.model import mapping_schema

if __name__ == "__main__":
    print(json.dumps(mapping_schema(), indent=2))
