"""Publishing: filling the user's own tables from the mapped indicators."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, nullcontext
from functools import partial

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.mapping import load_mapping
from loader.pipeline.targets import Resolver, at_target
from loader.project import Project
from loader.project.config import with_variables
from loader.project.documents import path_name
from loader.results import Listener, PublishResult
from loader.writer.database import Database
from loader.writer.load.rebinding import applied_content, apply_mapping
from loader.writer.locking import run_lock
from loader.writer.schema.migrate import open_database
from loader.writer.targets.catalog import describe, find_table
from loader.writer.targets.filling import Filling
from loader.writer.targets.plan import Plan
from loader.writer.targets.values import Values, read_values
from loader.writer.targets.wanted import Wanted


def publish(project: Project, listener: Listener, *, dry_run: bool = False) -> list[PublishResult]:
    """Raises `Busy` while a run is at work on the database."""
    if not project.config.targets:
        remedy = "name your tables under `targets` in config.yaml"
        raise ConfigError("there are no targets", remedy, str(project.file or ""))
    with open_database(project.db) as database, nullcontext() if dry_run else run_lock(database):
        return fill_targets(project, database, listener, dry_run=dry_run)


def fill_targets(
    project: Project, database: Database, listener: Listener, *, dry_run: bool = False
) -> list[PublishResult]:
    """Fills the user's tables, under the caller's run lock. Every table is checked before any is written."""
    found = _read(project, database, listener, dry_run)
    with ExitStack() as stack:
        fillings: list[tuple[Database, Filling]] = []
        for office, numbers in _offices(project):
            stack.enter_context(office)
            taken = {name for _, earlier in fillings for name in earlier.plans}
            tables = _tables(project, database, office, {number: found[number] for number in numbers}, taken)
            fillings.append((office, Filling(database, office, tables)))
        results = []
        for office, filling in fillings:
            if not dry_run:
                filling.carry_out()
            for plan in filling.plans.values():
                results.append(result := _result(office, plan))
                listener.published(result)
    return results


def _read(project: Project, database: Database, listener: Listener, dry_run: bool) -> list[Values]:
    found = []
    with _mapped(project, database, listener, dry_run) as connection:
        resolver = Resolver(project, connection)
        for number, target in enumerate(project.config.targets):
            warn = partial(_warn, listener, target.table)
            with at_target(project, number):
                found.append(values := read_values(connection, resolver.request(number, warn)))
            filled = {each.column for each in values.values}
            for field in values.request.fields:
                if field.source == "value" and field.column not in filled:
                    warn(f"there is no value to publish in {field.column}; check the mapping")
    return found


def _warn(listener: Listener, table: str, message: str) -> None:
    listener.warn(f"{table}: {message}")


@contextmanager
def _mapped(project: Project, database: Database, listener: Listener, dry_run: bool) -> Iterator[Connection]:
    """One state of the database, with an edited mapping applied, as by a load. A dry run undoes that."""
    mapping = load_mapping(project.mapping_files(), project.rules())
    with database.transaction("snapshot") as connection:
        if mapping.is_empty or mapping.content == applied_content(connection):
            yield connection
            return
    with database.transaction("write") as connection:
        apply_mapping(connection, mapping)
        yield connection
        if dry_run:
            connection.rollback()
    if not dry_run:
        listener.warn("the mapping had been edited, and is now applied")


def _office(project: Project, number: int) -> Database:
    url = project.config.targets[number].database
    with at_target(project, number, "database"):
        return Database(project.rooted(with_variables(url)) if url else project.db, is_foreign=True)


def _offices(project: Project) -> Iterable[tuple[Database, list[int]]]:
    """The targets' databases, each with the numbers of the targets that one connection serves."""
    offices: dict[object, tuple[Database, list[int]]] = {}
    for number in range(len(project.config.targets)):
        office = _office(project, number)
        way = _address(project, office) if office.files else office.url.difference_update_query(["schema"])
        offices.setdefault(way, (office, []))[1].append(number)
    return offices.values()


def _address(project: Project, database: Database) -> str:
    """It outlasts a new password, another role and a move of the project."""
    if database.files:
        return path_name(database.files[0].resolve()).removeprefix(f"{path_name(project.root)}/")
    url = database.url
    host, port = url.host or url.query.get("host", ""), url.port or url.query.get("port", 5432)
    return f"{host}:{port}/{url.database or url.username}"


def _tables(
    project: Project, own: Database, office: Database, found: Mapping[int, Values], taken: Collection[str]
) -> dict[str, Wanted]:
    """By their names in the ledger, where the project's own database needs no address."""
    is_own = _address(project, office) == _address(project, own)
    tables: dict[str, Wanted] = {}
    with office.transaction("snapshot") as connection:
        for number, values in found.items():
            schema = _office(project, number).asked_schema or (own.schema if is_own else None)
            with at_target(project, number, "table"):
                name = find_table(connection, project.config.targets[number].table, schema)
                key = ".".join(name) if is_own else f"{_address(project, office)} {'.'.join(name)}"
                if key in taken:
                    raise ConfigError(
                        "another target reaches this table by another URL", "give both the same"
                    )
                tables.setdefault(key, Wanted(describe(connection, name))).add(values)
    return tables


def _result(office: Database, plan: Plan) -> PublishResult:
    return PublishResult(
        table=plan.table,
        database=office.name,
        inserted=plan.count("insert"),
        updated=plan.count("update"),
        deleted=plan.count("delete"),
        unchanged=plan.unchanged,
        left_out=dict(+plan.left_out),
        remarks=dict(+plan.remarks),
        changes=tuple(plan.changes),
    )
