"""Traits of the figures: separators, formats, flags and signs."""

from itertools import cycle

from tests.presentations.model import english, russian, trait, wide, workbook
from tests.presentations.words import Unit


def _spell(p, group, point):
    for cell in p.figures():
        cell.text = f"{cell.number:,.{p.decimals}f}".translate({ord(","): group, ord("."): point})
        cell.number = None


def _some(p, random):
    return random.sample(p.figures(), max(2, len(p.figures()) // 6))


@trait("plan", "size spelling")
def grouped_thousands(p, random):
    p.largest, p.decimals = random.choice([8000, 9_000_000]), random.randint(0, 1)
    yield "figures"
    _spell(p, p.say(random.choice(" \N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}"), ","), p.say(",", "."))


@trait("plan", "size spelling", english)
def lakh_grouping(p, random):
    p.largest, p.decimals = 80_000_000, 0
    yield "figures"
    _spell(p, "", ".")
    for cell in p.figures():
        high = cell.text[:-3]
        pairs = [high[max(end - 2, 0) : end] for end in range(len(high), 0, -2)]
        cell.text = ",".join([*reversed(pairs), cell.text[-3:]])


@trait("plan", "size unit spelling flags")
def percent_format(p, random):
    """Nothing but the cells gives the unit."""
    p.subject = p.subject._replace(title=p.say("Выполнение плана", "Target achieved"), unit=Unit("%"))
    p.largest, p.decimals = 30, 2
    yield "figures"
    for cell in p.figures():
        cell.text, cell.number, cell.format = f"{cell.text}%", round(cell.number / 100, 4), "0.00%"


@trait("plan", "size unit spelling flags", english)
def currency_format(p, random):
    p.subject = p.subject._replace(title="Grants paid", unit=Unit("dollars"))
    p.largest, p.decimals = 90_000, 0
    yield "figures"
    for cell in p.figures():
        cell.text, cell.format = f"${cell.number:,.0f}", '"$"#,##0'


@trait("figures", "spelling", workbook)
def figures_as_text(p, random):
    _spell(p, "", p.say(",", "."))


@trait("figures", "spelling", russian)
def space_after_comma(p, random):
    for cell in _some(p, random):
        cell.text, cell.number = cell.text.replace(",", ", "), None


@trait("figures", "flags", english)
def glued_flags(p, random):
    flags = random.choice([[" b", " p", " e"], ["E", "r"], [" [p]", " [r]"], [" (e)"]])
    for cell in _some(p, random):
        cell.text, cell.number = cell.text + random.choice(flags), None


@trait("figures", "flags")
def marks_on_figures(p, random):
    mark = random.choice(["*", p.say("1)", " 1/")])
    for cell in _some(p, random):
        cell.text, cell.number = cell.text + mark, None
    p.add_note(mark.strip() + p.say(" По данным обследования 2001 г.", " Based on the survey of 2001."))


@trait("figures", "flags", english)
def margins_of_error(p, random):
    form = random.choice(["{} ± {}", "{} (±{})", "{} +/- {}"])
    for cell in p.figures():
        cell.text, cell.number = form.format(cell.text, random.randint(11, 49) / 10), None


@trait("figures", when=lambda p: "items" not in p.taken)
def signs(p, random):
    printed = p.say(["-", "…", "...", "х"], ["..", "[c]", "[x]", ": c", ":", "[low]", "(D)", "NA"])
    for cell in _some(p, random):
        cell.text, cell.number = random.choice(printed), None
        p.facts[cell.key] = p.facts[cell.key]._replace(value=None)


@trait("table", "flags columns", english)
def flags_in_own_columns(p, random):
    for table in p.tables:
        for at in range(table.width, table.stub, -1):
            flags = [random.choice(["b", "p", "e", "", "", ""]) for _ in table.body]
            table.add_column(at, "" if wide(p) else "Flag", cycle(flags))
