"""Prints the JSON Schema: python -m loader.mapping.corrections > schema/corrections.schema.json"""

import json

from loader.mapping.corrections.model import corrections_schema

if __name__ == "__main__":
    print(json.dumps(corrections_schema(), indent=2))
