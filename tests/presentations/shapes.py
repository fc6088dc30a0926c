"""Traits of a table's shape: its axes, its hierarchy, its other columns, and its pieces."""

from copy import deepcopy
from dataclasses import replace
from itertools import count, cycle, pairwise, zip_longest

from tests.presentations.model import Cell, trait, wide, workbook


@trait("shape", "axes columns")
def long_download(p, random):
    """A column for each dimension and one for the values, in any order."""
    p.rows, p.columns = tuple(random.sample(["item", "place", "time"], 3)), ()
    p.items, p.places, p.times = p.items[:3], p.places[:3], p.times[:3]
    yield "sheet"
    order = random.sample(range(p.tables[0].width), p.tables[0].width)
    for row in (*p.tables[0].head, *p.tables[0].body):
        row[:] = [row[at] for at in order]


@trait("shape", "axes pieces", workbook)
def sheet_for_each_region(p, random):
    p.sheets, p.rows, p.columns, p.places = ("place",), ("item",), ("time",), p.places[:3]


@trait("shape", "axes pieces times", workbook)
def sheet_for_each_year(p, random):
    p.sheets, p.rows, p.columns, p.times = ("time",), ("place",), ("item",), p.times[:3]


@trait("shape", "axes pieces")
def stub_of_two_columns(p, random):
    """The outer label is printed once, merged or not."""
    yield from _two_columns(p, random.choice(["above", ""]))


def _two_columns(p, joins):
    p.rows, p.columns, p.places = ("place", "item"), ("time",), p.places[:3]
    yield "table"
    for above, row in reversed(list(pairwise(p.tables[0].body))):
        if row[0].text == above[0].text:
            row[0] = Cell(joins=joins)


@trait("shape", "axes")
def years_over_items(p, random):
    p.rows, p.columns, p.items = ("place",), ("time", "item"), p.items[:2]


@trait("shape", "axes pieces")
def regions_as_cutins(p, random):
    p.rows, p.columns, p.places = ("place", "item"), ("time",), p.places[:3]
    yield "table"
    table, body = p.tables[0], []
    for above, row in pairwise([[Cell()], *table.body]):
        if row[0].text != above[0].text:
            across = (Cell(joins="left") for _ in row[3:])
            body.append([Cell(), replace(row[0], bold=True, align="center"), *across])
        body.append(row[1:])
    table.head, table.body, table.stub = [row[1:] for row in table.head], body, 1


def _group(p):
    p.rows, p.columns, p.items = ("item",), ("time",), []
    for whole, parts in p.subject.groups.items():
        p.items += [(whole,), *((whole, part) for part in parts)]


def _heading(table, cell):
    return [cell, *(Cell() for _ in range(table.width - 1))]


@trait("shape", "axes items pieces")
def indented_parts(p, random):
    """By the cell's style, by CSS or by spaces, as the format has it."""
    _group(p)


@trait("shape", "axes items pieces", workbook)
def outline_levels(p, random):
    _group(p)
    yield "table"
    for cell in p.labels():
        cell.outline, cell.indent = cell.indent, 0


@trait("shape", "axes items pieces")
def parts_after_of_which(p, random):
    _group(p)
    yield "table"
    table, body = p.tables[0], []
    for row in table.body:
        body.append(row)
        if not row[0].indent:
            body.append(_heading(table, Cell(p.say("в том числе:", "of which:"), indent=1)))
    table.body = body


@trait("shape", "axes items pieces")
def subtotals_after_parts(p, random):
    _group(p)
    yield "table"
    table, body, indent = p.tables[0], [], random.randint(0, 1)
    for whole in (row for row in table.body if len(row[0].item) == 1):
        parts = [row for row in table.body if row[0].item[:-1] == whole[0].item]
        total = Cell(p.say("Итого", "Total"), indent=indent)
        body += [_heading(table, replace(whole[0], bold=True)), *parts, [total, *whole[1:]]]
        for part in parts:
            part[0].indent = indent
    table.body = body


@trait("shape", "axes items pieces")
def sibling_headings(p, random):
    """Headings without figures, of which none is under another."""
    _group(p)
    yield "table"
    table, bold = p.tables[0], random.random() < 0.5
    for at, row in enumerate(table.body):
        if not row[0].indent:
            table.body[at] = _heading(table, replace(row[0], bold=bold))
            p.facts = {key: fact for key, fact in p.facts.items() if key[0] != row[0].item}
        row[0].indent = 0


@trait("plan", "items", lambda p: p.rows == ("item",))
def row_named_like_a_head(p, random):
    names = p.say(["Регион", "Наименование", "Показатель"], ["State", "Region", "Item", "Country"])
    p.items.insert(random.randint(1, len(p.items) - 1), (random.choice(names),))


def _listed(p):
    """Each row has a label of its own, and figures."""
    return len(p.rows) == 1 and p.rows != ("time",)


@trait("table", when=_listed)
def code_column(p, random):
    head = random.choice(p.say(["Код", "Код строки", "Код по классификатору"], ["Code", "Series code"]))
    form, at = random.choice(["{:03}", "1{:03}", "E06000{:03}"]), random.randint(0, 1)
    for table in p.tables:
        table.add_column(at, head, map(form.format, count(10, 10)))
        table.stub += 1


@trait("table", when=_listed)
def line_numbers(p, random):
    for table in p.tables:
        table.add_column(0, p.say("№ п/п", "Line"), map(str, count(1)))
        table.stub += 1
        for row in table.body:
            row[0].number = int(row[0].text) if row[0].text else None


@trait("table", "unit", lambda p: p.rows == ("item",) or p.is_long)
def unit_column(p, random):
    for table in p.tables:
        table.add_column(table.stub, p.say("Единица измерения", "Unit"), cycle(p.unit.printed[-1:]))
        table.stub, table.unit.text = table.stub + 1, ""


@trait("table", "columns", lambda p: len(p.columns) == 1)
def text_column(p, random):
    remarks = p.say(["уточнено", "", "по данным ведомства", ""], ["revised", "", "agency returns", ""])
    for table in p.tables:
        at = random.choice([table.width, table.stub + 2])
        table.add_column(at, p.say("Примечание", "Notes"), cycle(remarks))


@trait("table", when=lambda p: wide(p) and len(p.rows) == 1)
def named_stub(p, random):
    names = {"item": p.subject.kind, "place": p.say("Регион", "State"), "time": p.say("Период", "Period")}
    for table in p.tables:
        next(cell for cell in table.head[-1] if not cell.text).text = names[p.rows[0]]


@trait("shape", "axes items columns")
def head_typed_over_rows(p, random):
    """Each header is broken over two or three rows, with nothing merged."""
    ru = ["Сельскохозяйственные организации", "Крестьянские и фермерские хозяйства", "Хозяйства населения"]
    en = ["Private companies", "Federal and local government", "Charitable bodies"]
    p.rows, p.columns, p.items = ("place",), ("item",), [(name,) for name in p.say(ru, en)]
    yield "figures"
    table = p.tables[0]
    lines = [cell.text.replace(" и ", " и~").replace(" and ", "~and ").split() for cell in table.head[0]]
    upwards = zip_longest(*map(reversed, lines), fillvalue="")
    table.head = [[Cell(text.replace("~", " ")) for text in row] for row in upwards][::-1]


@trait("table", when=lambda p: len(p.columns) == 2)
def unmerged_spanners(p, random):
    for cell in p.tables[0].head[0]:
        cell.joins = ""


@trait("table", when=wide)
def numbered_columns(p, random):
    for table in p.tables:
        table.head.append([Cell(str(number), number) for number in range(1, table.width + 1)])


@trait("sheet", "pieces", lambda p: _listed(p) and len(p.columns) == 1)
def halves_side_by_side(p, random):
    table, gap = p.tables[0], random.randint(0, 1)
    half, blanks = (len(table.body) + 1) // 2, [Cell() for _ in range(gap)]
    halves = zip_longest(table.body[:half], table.body[half:], fillvalue=[])
    table.body = [[*left, *blanks, *right] for left, right in halves]
    table.head = [[*row, *blanks, *row] for row in table.head]


def _continuation(p, random):
    """The title, the unit and the remarks are printed only once."""
    rest = deepcopy(p.tables[0])
    rest.above, p.tables[0].below = [[Cell(p.say("Продолжение", "Continued"))]], []
    rest.sheet = random.choice([rest.sheet, rest.sheet[:-1] + "2"]) if workbook(p) else rest.sheet
    p.tables.append(rest)
    return p.tables


@trait("sheet", "pieces", _listed)
def continued_rows(p, random):
    first, rest = _continuation(p, random)
    half = len(first.body) // 2
    first.body, rest.body = first.body[:half], rest.body[half:]


@trait("shape", "axes pieces")
def merged_stub_over_a_page(p, random):
    """The break falls within a merged label, which the next page does not repeat."""
    yield from _two_columns(p, "above")
    yield "sheet"
    first, rest = _continuation(p, random)
    cut = len(p.items) + 2
    first.body, rest.body = first.body[:cut], rest.body[cut:]
    rest.body[0][0] = Cell()


@trait("sheet", "pieces columns", lambda p: p.columns == ("time",) and len(p.times) > 3)
def continued_columns(p, random):
    first, rest = _continuation(p, random)
    for left, right in zip((*first.head, *first.body), (*rest.head, *rest.body), strict=True):
        del left[-2:], right[first.stub : -2]
