"""A table's labels, grouped with their siblings."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from loader.records.table import Header, Table

Families = Mapping[tuple[str, int | None], Sequence[Header]]  # by axis and parent


def families_of(table: Table) -> Families:
    families: dict[tuple[str, int | None], list[Header]] = defaultdict(list)
    for header in table.headers:
        if header.role == "label":
            families[header.axis, header.parent].append(header)
    return dict(families)
