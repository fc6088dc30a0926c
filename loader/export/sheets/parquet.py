"""A sheet as Parquet, a row group at a time."""

from typing import BinaryIO

from loader.errors import ConfigError, install
from loader.export.sheets.model import Sheet
from loader.writer.load.rows import chunks

_CELLS_PER_GROUP = 300_000


def write_parquet(sheet: Sheet, file: BinaryIO) -> None:
    try:
        import pyarrow as pa
        import pyarrow.parquet as pq
    except ImportError:
        raise ConfigError("Parquet needs pyarrow", install("parquet")) from None
    types = {"text": pa.string(), "number": pa.float64(), "integer": pa.int64(), "date": pa.date32()}
    schema = pa.schema([(column.name, types[column.kind]) for column in sheet.columns])
    with pq.ParquetWriter(file, schema, compression="zstd") as writer:
        for rows in chunks(sheet.rows, max(1, _CELLS_PER_GROUP // len(sheet.columns))):
            # A sign cannot stand among doubles. The row's statuses tell of it.
            arrays = [
                [None if isinstance(each, str) else each for each in fields]
                if column.kind == "number"
                else fields
                for column, fields in zip(sheet.columns, zip(*rows, strict=True), strict=True)
            ]
            writer.write_table(pa.table(arrays, schema=schema))
