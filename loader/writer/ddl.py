"""Rewrites the published schema/*.sql: python -m loader.writer.ddl"""

from loader.resources import shipped
from loader.writer.schema.ddl import DIALECTS, ddl

if __name__ == "__main__":
    for engine in DIALECTS:
        (shipped("schema") / f"{engine}.sql").write_text(ddl(engine), encoding="utf-8")
