"""statload: statistical yearbooks into a relational database. These names are the whole public API."""

from loader.errors import ConfigError, DatabaseError, DocumentError, StatloadError
from loader.pipeline.api import extract, load, observations, panel, publish, remove, restore, run
from loader.results import LoadResult, PublishResult, ReportResult

__all__ = [
    "ConfigError",
    "DatabaseError",
    "DocumentError",
    "LoadResult",
    "PublishResult",
    "ReportResult",
    "StatloadError",
    "extract",
    "load",
    "observations",
    "panel",
    "publish",
    "remove",
    "restore",
    "run",
]
