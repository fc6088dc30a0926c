"""What a caller may ask of a load."""

from collections.abc import Callable
from dataclasses import dataclass, field

from sqlalchemy import Connection

from loader.project import Project

# Called before a load is committed, with its id and the id of the load that it replaces.
Inspect = Callable[[Connection, int, int | None], None]


@dataclass(frozen=True, slots=True)
class LoadOptions:
    project: Project
    jobs: int | None = None
    force: bool = False
    strict_mapping: bool | None = None  # None leaves it to the config
    strict_checks: bool | None = None
    password: str | None = field(default=None, repr=False)
    cluster: str | None = None  # None leaves it to the config, and "" means this machine
    dry_run: bool = False
    inspect: Inspect | None = None
    strays: dict[str, str] = field(default_factory=dict)  # why a file was skipped, by its inputs
