"""Any classifier of territories, as a table of code, name and parent: FIPS, GSS, NUTS, КАТО."""

import csv
import io
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from loader.decoding import decode
from loader.errors import ConfigError, DocumentError
from loader.normaliser.places.register import Register
from loader.records.relation import Membership, Territory, parent_of
from loader.rules.territories.lookup import Gazetteer, is_national
from loader.text import tidy
from loader.yamlfile import did_you_mean

CLASSIFIED = "classified"  # the kind of a territory that came from such a table

# The usual heads of the three columns. A parent's is tried first, since it may say "code" too.
_PARENT = re.compile(r"parent|within|родител|вышестоящ|батьк", re.I)
_NAME = re.compile(r"name|label|title|\dnm$|наименован|назв|атауы|\bnom|bezeichnung|libell", re.I)
_CODE_HEAD = re.compile(
    r"code|\dcd$|(?:^|[\W_]|geo)id$|fips|gss|nuts|kato|^te$|код|като|schlüssel|código", re.I
)
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_CODE = re.compile(r"[\w.-]{1,30}")
_HOW = "give OKTMO, or a table of code, name and parent; name other heads with --columns"


class ClassifierRow(NamedTuple):
    code: str
    name: str
    parent: str  # a row's code, or a known territory; empty at the top


def read_classifier(file: Path, columns: Sequence[str] = ()) -> dict[str, ClassifierRow]:
    """The file's rows by code. `columns` are the heads of the code, the name and perhaps the parent."""
    if not (lines := _lines(file)):
        raise ConfigError("holds no classifier", _HOW, str(file))
    head, *body = lines
    found = _named(head, columns, file) if columns else _usual(head)
    if found is None:
        found, body = (0, 1, 2), [head, *body]
    rows: dict[str, ClassifierRow] = {}
    for line in body:
        code, name, parent = (line[at] if at is not None and at < len(line) else "" for at in found)
        row = ClassifierRow(code.replace(" ", ""), name, parent)
        if not (_CODE.fullmatch(row.code) and any(map(str.isalpha, name))):
            raise ConfigError(
                f"holds no classifier: {code!r} and {name!r} are not a code and a name", _HOW, str(file)
            )
        if rows.setdefault(row.code, row) != row:
            raise ConfigError(f"the code {row.code} is given to two territories", "keep one row", str(file))
    if not rows:
        raise ConfigError("holds no classifier", _HOW, str(file))
    return rows if any(row.parent for row in rows.values()) else _nested_by_code(rows)


def _lines(file: Path) -> list[list[str]]:
    """The rows that have two cells or more. Those with fewer are titles and notes."""
    try:
        rows = (
            _of_workbook(file) if file.suffix.lower() in _WORKBOOKS else _of_text(decode(file.read_bytes()))
        )
    except OSError as error:
        raise ConfigError(f"cannot be read: {error.strerror}", file=str(file)) from None
    except DocumentError as error:
        raise ConfigError(error.cause, _HOW, str(file)) from None
    except csv.Error as error:
        raise ConfigError(f"is not CSV: {error}", _HOW, str(file)) from None
    tidied = ([tidy(cell) for cell in row] for row in rows)
    return [row for row in tidied if sum(map(bool, row)) > 1]


def _of_text(text: str) -> list[list[str]]:
    """The delimiter is the one that most lines have; a comma comes last, since names have commas too."""
    lines = text.splitlines()[:100]
    delimiter = max("\t;|,", key=lambda each: sum(each in line for line in lines))
    return list(csv.reader(io.StringIO(text, newline=None), delimiter=delimiter))


def _of_workbook(file: Path) -> list[list[str]]:
    """Its first sheet."""
    from loader.extractors import ReadingOptions, read_grids

    rows: dict[int, dict[int, str]] = defaultdict(dict)
    for grid in islice(read_grids(file, ReadingOptions()), 1):
        for cell in grid.cells:
            rows[cell.row][cell.col] = cell.text
    return [[row.get(at, "") for at in range(max(row) + 1)] for row in rows.values()]


def _named(head: Sequence[str], columns: Sequence[str], file: Path) -> tuple[int, int, int | None]:
    heads = [text.lower() for text in head]
    if len(columns) not in (2, 3):
        raise ConfigError("--columns takes two or three heads", "write it as CODE,NAME or CODE,NAME,PARENT")
    for column in columns:
        if column.lower() not in heads:
            raise ConfigError(
                f"has no column '{column}'",
                did_you_mean(column, head) or f"it has {', '.join(head)}",
                str(file),
            )
    code, name, *parent = (heads.index(column.lower()) for column in columns)
    return code, name, next(iter(parent), None)


def _usual(head: Sequence[str]) -> tuple[int, int, int | None] | None:
    """None if the first row is no head. Of names in two languages, the last column is taken."""
    parents = [at for at, text in enumerate(head) if _PARENT.search(text)]
    names = [at for at, text in enumerate(head) if at not in parents and _NAME.search(text)]
    codes = [at for at, text in enumerate(head) if at not in (*parents, *names) and _CODE_HEAD.search(text)]
    if not codes or not names:
        return None
    if len(codes) == len(names) > 1:  # a look-up table: each territory is followed by those that hold it
        return codes[0], names[0], parents[0] if parents else names[1]
    return codes[0], names[-1], next(iter(parents), None)


def _nested_by_code(rows: Mapping[str, ClassifierRow]) -> dict[str, ClassifierRow]:
    """DE21 lies in DE2, and 101010000 in 101000000."""
    padded = len({len(code) for code in rows}) == 1
    stems = {(code.rstrip("0") if padded else code): code for code in rows}
    if padded:  # 100000000 is region 10, and does not hold region 11
        stems = {stem.ljust(2, "0"): code for stem, code in stems.items()}
    nested = {}
    for code, row in rows.items():
        above = (stems.get(code[:length]) for length in range(len(code) - 1, 0, -1))
        nested[code] = row._replace(parent=next((up for up in above if up and up != code), ""))
    return nested


def classified(
    rows: Mapping[str, ClassifierRow], gazetteer: Gazetteer, within: Territory | None, prefix: str
) -> list[Territory]:
    """The territories to store. A row for a known territory gives that one, which keeps its code."""
    return _Placer(rows, gazetteer, within, prefix).run()


class _Placer:
    def __init__(
        self, rows: Mapping[str, ClassifierRow], gazetteer: Gazetteer, within: Territory | None, prefix: str
    ) -> None:
        self._rows, self._gazetteer, self._prefix = rows, gazetteer, prefix
        self._register = Register(gazetteer)
        self._top = self._register.add(within) if within else self._country()
        self._codes: dict[str, str] = {}  # the stored code, by the row's

    def run(self) -> list[Territory]:
        for row in self._parents_first():
            parent = self._parent(row)
            territory = self._known(row, parent) or self._new(row, parent)
            self._codes[row.code] = self._register.add(territory)
        return list(self._register.unlisted(self._codes.values()))

    def _country(self) -> str | None:
        """The one that most of the top rows are known to be or lie in."""
        tops = {row.parent or row.name for row in self._rows.values() if self._above(row) is None}
        meanings = [self._gazetteer.meanings(name) for name in sorted(tops)[:60]]
        votes = Counter(c for each in meanings for c in set(map(self._gazetteer.country_of, each)))
        return next((country for country, count in votes.most_common(1) if 2 * count > len(meanings)), None)

    def _above(self, row: ClassifierRow) -> ClassifierRow | None:
        above = self._rows.get(row.parent.replace(" ", ""))
        return None if above == row else above

    def _parents_first(self) -> Iterator[ClassifierRow]:
        for row in self._rows.values():
            line = [row]
            while (above := self._above(line[-1])) and above.code not in self._codes:
                if above in line:
                    raise ConfigError(f"the territory {above.code} is a part of itself", "check its parents")
                line.append(above)
            yield from (each for each in reversed(line) if each.code not in self._codes)

    def _parent(self, row: ClassifierRow) -> str | None:
        if above := self._above(row):
            return self._codes[above.code]
        if row.parent in ("", row.code):
            return self._top
        known = self._known(ClassifierRow("", row.parent, ""), self._top) or next(
            iter(self._gazetteer.meanings(row.parent)), None
        )
        if known is None and self._top is None:
            raise ConfigError(
                f"the parent '{row.parent}' of {row.code} is in no row", "add a row for it, or give --within"
            )
        return self._register.add(known) if known else self._top

    def _known(self, row: ClassifierRow, parent: str | None) -> Territory | None:
        gazetteer, register = self._gazetteer, self._register
        if parent is None:
            meanings = gazetteer.meanings(row.name)
            return meanings[0] if len(meanings) == 1 and is_national(meanings[0]) else None
        country = register.country(parent)
        if register[parent].kind == CLASSIFIED and not is_national(
            register[parent_of(register[parent]) or parent]
        ):
            return None
        found = [
            *(gazetteer.atlas.of(country, ("ru",)).find(row.name) if country else ()),
            gazetteer.find(row.name),
        ]
        for territory in filter(None, (*found, *sorted(gazetteer.candidates(row.name)))):
            if territory.code == parent:
                if self._above(row) is None:
                    return territory
            elif self._fits(territory, parent):
                return territory
        return None

    def _fits(self, territory: Territory, parent: str) -> bool:
        """A classifier may put a level of its own between a known territory and its parent."""
        register = self._register
        if register.lies_in(territory, parent) or (
            not territory.memberships and territory.iso.startswith(f"{parent}-")
        ):
            return True
        above = parent_of(territory)
        return not register[parent].iso and above is not None and register.holds(above, parent)

    def _new(self, row: ClassifierRow, parent: str | None) -> Territory:
        code = self._prefix + row.code
        if self._gazetteer.is_listed(code):
            raise taken(code, self._gazetteer.by_code(code).name)
        if parent is None:
            raise ConfigError(f"cannot tell which country {row.name!r} lies in", "name it with --within")
        return Territory(code, row.name, CLASSIFIED, row.code if self._prefix else "", (Membership(parent),))


def taken(code: str, name: str) -> ConfigError:
    return ConfigError(
        f"the code {code} already belongs to {name}", "set this classifier's codes apart with --prefix"
    )
