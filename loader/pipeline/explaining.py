"""Why one cell was read as it was."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from loader.errors import ConfigError, DocumentError
from loader.export.numbers import number_text
from loader.export.selection import listed
from loader.mapping.corrections import ReportCorrections
from loader.mapping.corrections.cells import cell_at, grid_with
from loader.mapping.corrections.model import address_in, position
from loader.normaliser import Context
from loader.pipeline.loading import with_flags
from loader.pipeline.planning import Planner
from loader.pipeline.stages import Reading, Task, read_source
from loader.project import Project
from loader.project.documents import Document, absolute
from loader.project.sources import Finder, Report
from loader.records.grid import Grid
from loader.records.reasons import Reason
from loader.records.table import Table, Value
from loader.rules import Rules
from loader.text import fold, tidy
from loader.workers import in_workers
from loader.writer.load.batch import Origin


class Explanation(NamedTuple):
    place: str
    cell: str  # the top left one of a merge
    text: str
    reasons: list[Reason]


@dataclass(frozen=True, slots=True)
class Explainer:
    """A document that has been read, with all that its reading depended on."""

    grids: Sequence[Grid]
    reading: Reading
    rules: Rules
    context: Context
    corrections: ReportCorrections

    def explain(self, place: str | None, typed: str) -> Explanation:
        """Raises ConfigError if the document has no such place or cell."""
        address = checked_address(typed)
        name = self._only_place(address) if place is None else self._place(place)
        grids = [grid for grid in self.grids if grid.place == name]
        _check_extent(grids, address)
        cell = cell_at(grid := grid_with(grids, address), address)
        address, rules = grid.address(cell.row, cell.col), self.reading.narrowed(self.rules)
        reasons = self.corrections.explain(
            self.grids, self.reading.tables, rules, self.context, name, address
        )
        for table in self.reading.tables:
            for value in (value for value in table.values if value[:2] == (name, address)):
                is_stored = any(reason.subject == "indicator" for reason in reasons)
                reasons[1:1] = [_figure(value), *([] if is_stored else _ignoring(table, value, rules))]
        return Explanation(
            name, address, tidy(cell.text), [_sourced(each, name, address) for each in reasons]
        )

    def _places(self) -> list[str]:
        return list(dict.fromkeys(grid.place for grid in self.grids if grid.cells))

    def _place(self, typed: str) -> str:
        places = self._places()
        found = [typed] if typed in places else [place for place in places if fold(place) == fold(typed)]
        if len(found) != 1:
            remedy = f"name one of {listed(found or places)}" if places else "it has none at all"
            raise ConfigError(f"the document has no sheet, page or table '{typed}' with cells", remedy)
        return found[0]

    def _only_place(self, address: str) -> str:
        """The only one there is, or else the only one that has a value at this address."""
        at, places = position(address), self._places()
        values = (value for table in self.reading.tables for value in table.values)
        spellings = {grid.address(*at) for grid in self.grids}
        places = list(dict.fromkeys(value.place for value in values if value.cell in spellings)) or places
        if not places:
            raise ConfigError("the document has no cells")
        if len(places) > 1:
            cause = f"{address} may be in any of {len(places)} sheets, pages or tables"
            raise ConfigError(cause, f"give --place: {listed(places)}")
        return places[0]


def _figure(value: Value) -> Reason:
    number = "no number" if value.number is None else number_text(value.number)
    marks = tuple(
        f"'{mark}' is a note's mark or a flag" for mark in value.marks if not mark.startswith("corrected")
    )
    return Reason(
        "value", number if value.status == "observed" else f"{number}, {value.status}", evidence=marks
    )


def _ignoring(table: Table, value: Value, rules: Rules) -> Iterator[Reason]:
    """The labels over a value that an `ignore` rule matches."""
    labels: list[tuple[str, str, tuple[str, ...]]]
    labels = [(label.text, "", ()) for label in (*table.titles, *table.subtitles)]
    for node in (value.cutin, value.row, value.column):
        while node is not None:
            header = table.headers[node]
            labels.append((header.text, header.place, header.cells))
            node = header.parent
    for text, place, cells in labels:
        if rule := rules.headers.ignored_by(text):
            yield Reason("not stored", f"the `ignore` rule {rule} matches '{text}'", place, cells)


def _sourced(reason: Reason, place: str, address: str) -> Reason:
    """A paragraph has no address, and a role needs none."""
    is_own = reason.subject == "role" and (reason.place, reason.cells) == (place, (address,))
    return reason._replace(cells=() if is_own else tuple(dict.fromkeys(filter(None, reason.cells))))


def checked_address(typed: str) -> str:
    if not (address := address_in(typed.replace("$", ""))):
        raise ConfigError(f"'{typed}' is not a cell's address", "write it as B7 or R7C2")
    return address


def _check_extent(grids: Sequence[Grid], address: str) -> None:
    cells = [cell for grid in grids for cell in grid.cells]
    last = max(c.row + c.rowspan for c in cells) - 1, max(c.col + c.colspan for c in cells) - 1
    if any(asked > most for asked, most in zip(position(address), last, strict=True)):
        remedy = f"its cells end at {grids[0].address(*last)}"
        raise ConfigError(f"'{grids[0].place}' has no cell {address}", remedy)


class Flags(NamedTuple):
    """What goes before the config, as in a load."""

    territory: str | None = None
    packs: Sequence[Path] = ()
    language: str | None = None
    password: str | None = None


def explain_file(project: Project, file: Path, place: str | None, cell: str, flags: Flags) -> Explanation:
    """Explains a cell as a load would read the file. No database is opened."""
    checked_address(cell)  # before a long reading
    with TemporaryDirectory(prefix="statload-") as scratch:
        report, document = _report(Finder(project, Path(scratch)), file)
        report = with_flags(report, flags.territory, flags.packs, flags.language)
        task = Planner(project, flags.password).task(report, document, Origin(report.id, report.file, "", ""))
        work = partial(_explain, project.rules(task.packs), place, cell)
        with closing(in_workers(work, [task], 1, seconds=project.config.limits.seconds)) as results:
            _, result = next(results)
    if isinstance(result, Explanation):
        return result
    raise type(result)(result.cause, result.remedy, result.file or str(file), result.place, result.cell)


def _explain(rules: Rules, place: str | None, cell: str, task: Task) -> Explanation | ConfigError:
    with task.options.limits.memory():
        grids, reading = read_source(task.path, rules, task.options, task.corrections)
        try:
            return Explainer(grids, reading, rules, task.context, task.corrections).explain(place, cell)
        except ConfigError as error:  # raised in a worker, it would be the document's fault
            return error


def _report(finder: Finder, file: Path) -> tuple[Report, Document]:
    """The file may be a member of an archive: `books.zip/grain.xlsx`."""
    holder = next((path for path in (file, *file.parents) if path.is_file()), file)
    reports = finder.named([holder])
    if holder != file:
        member = f"/{file.relative_to(holder.parent).as_posix()}"
        reports = [report for report in reports if report.file.endswith(member)]
    if len(reports) != 1:
        names = listed([report.file.removeprefix(f"{absolute(Path()).as_posix()}/") for report in reports])
        cause = "it holds several documents" if reports else "there is no such document"
        raise ConfigError(cause, f"name one of {names}" if reports else "", str(file))
    if not isinstance(document := reports[0].item, Document):
        raise DocumentError(document.message, file=str(file))
    return reports[0], document
