"""Prints the JSON Schema of config.yaml: python -m loader.project > schema/config.schema.json"""

import json

from loader.project.layouts import config_schema

if __name__ == "__main__":
    print(json.dumps(config_schema(), indent=2))
