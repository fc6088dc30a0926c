"""Prints the JSON Schema of a rule pack: python -m loader.rules > schema/rules.schema.json"""

import json

from loader.rules.library import pack_schema

if __name__ == "__main__":
    print(json.dumps(pack_schema(), indent=2))
