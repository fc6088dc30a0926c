"""Tables built by hand, and what the normaliser makes of them."""

from dataclasses import replace

from loader.normaliser import Context, normalise
from loader.records.table import Header, Label, Region, Table, Value
from loader.rules.packs import load_rules

rules = load_rules()
REGIONS = ["Тульская область", "Курская область", "Орловская область"]
TULA = rules.territories.resolve("Тульская область")


def table(title, columns=("2020",), rows=("Российская Федерация",), under=(), place="1", start=0, **parts):
    """Leading spaces nest a label under the one before. `!` starts a unit, `#` a code, `^` a note mark.

    Each row has values unless it ends in a colon; so has each column without children.
    """
    headers = []

    def grow(axis, labels):
        first, line = len(headers), []
        for label in labels:
            text, *marks = label.strip().split("^")
            line = line[: len(label) - len(label.lstrip())]
            role = {"!": "unit", "#": "code"}.get(text[0], "label")
            parent = line[-1] if line else None
            headers.append(Header(len(headers), parent, axis, text.lstrip("!#"), ("A1",), tuple(marks), role))
            line.append(len(headers) - 1)
        return headers[first:]

    across, down = grow("column", columns), grow("row", rows)
    across = [h for h in across if all(other.parent != h.id for other in headers)]
    coded = {h.parent for h in down if h.role != "label"}
    down = [h for h in down if not h.text.endswith(":") and h.id not in coded]
    cells = [(row, column) for row in down for column in across]
    values = [
        Value(place, f"C{n}", str(n), float(n), "observed", column.id, row.id, None)
        for n, (row, column) in enumerate(cells, start + 1)
    ]
    titles = [title] if isinstance(title, str) else title
    return Table(
        regions=(Region(place, ()),),
        titles=tuple(Label(text.split("^")[0], tuple(text.split("^")[1:])) for text in titles),
        subtitles=tuple(map(Label, under)),
        headers=tuple(headers),
        values=tuple(values),
        **parts,
    )


def relation(*args, context=None, **kwargs):
    return normalise([table(*args, **kwargs)], rules, context or Context())[0]


def paths(found):
    return [" / ".join(found.leaves[fact.leaf].path) for fact in found.facts]


def units(found):
    return [found.leaves[fact.leaf].unit for fact in found.facts]


def periods(found):
    return [fact.period and fact.period.code for fact in found.facts]


def places(found):
    names = {each.code: each.name for each in (*rules.territories.all(), *found.territories)}
    return [fact.territory and names[fact.territory] for fact in found.facts]


def kinds(found):
    return [finding.kind for finding in found.findings]


def doubts(found):
    return [fact.doubt for fact in found.facts]


def first(one, known=rules):
    return normalise([one], known, Context())[0]


def with_dimension(one, **names):
    headers = (h._replace(dimension=names.get(f"h{h.id}", "")) for h in one.headers)
    return replace(one, headers=tuple(headers))
