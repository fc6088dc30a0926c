"""Downloads that print a classifier's code before each label: «121 январь-май», «642 единица»."""

import re
from collections import defaultdict

from loader.normaliser.labels import LabelReader
from loader.records.table import Header, Table
from loader.rules.periods.dates import NO_TIME

_CODED = re.compile(r"[A-Z]{0,3}\d[\w.]* (?P<name>[^\d\s].*)")
_UNIT_CODE = re.compile(r"\d\d[1-9] ")  # «100 кг» and «50 кг» are units as they stand


def without_codes(table: Table, labels: LabelReader) -> dict[int, Header]:
    """By id, the headers of each column in which every label is a code and then a time, a unit or a place."""
    columns: dict[tuple[str, str], list[Header]] = defaultdict(list)
    for header in table.headers:
        if header.dimension or header.role == "unit":
            columns[header.role, header.dimension].append(header)
    uncoded: dict[int, Header] = {}
    for (role, _), headers in columns.items():
        names = _names({header.text for header in headers}, role, labels)
        uncoded |= {h.id: h._replace(text=names[h.text]) for h in headers if h.text in names}
    return uncoded


def _names(texts: set[str], role: str, labels: LabelReader) -> dict[str, str]:
    names = {}
    for text in texts:
        match = _CODED.fullmatch(text)
        if not match or (role == "unit" and not _UNIT_CODE.match(text)):
            return {}
        names[text] = match["name"]
    if role == "unit":
        return names if all(map(labels.rules.units.is_unit, names.values())) else {}
    # «15 января» and «2 квартал» are times as they stand.
    if all(labels.read(text).time != NO_TIME and not labels.read(text).name for text in texts):
        return {}
    readings = map(labels.read, names.values())
    understood = sum(not each.step and bool(each.territory or each.time != NO_TIME) for each in readings)
    return names if 2 * understood > len(names) else {}
