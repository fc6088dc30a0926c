"""Traits of periods."""

from calendar import monthrange
from datetime import date, timedelta

from tests.presentations.model import Time, english, russian, trait
from tests.presentations.words import MONTHS


def _dated(p):
    return p.has("time")


@trait("plan", "times", _dated)
def months(p, random):
    year = p.times[0].start.year
    p.times = [
        Time(f"{name} {year}", date(year, month, 1), date(year, month, monthrange(year, month)[1]))
        for month, name in enumerate(MONTHS[p.language][: len(p.times)], 1)
    ]


@trait("plan", "times", _dated)
def quarters(p, random):
    year = p.times[0].start.year
    form = p.say("{roman} квартал {year} г.", random.choice(["Q{n} {year}", "{year} Q{n}", "{year}-Q{n}"]))
    p.times = [
        Time(form.format(n=n, roman=roman, year=year), date(year, 3 * n - 2, 1), date(year, 3 * n, last))
        for n, (roman, last) in enumerate([("I", 31), ("II", 30), ("III", 30), ("IV", 31)], 1)
    ]


@trait("plan", "times", _dated)
def day_first_dates(p, random):
    """Only the later ones show that the day comes first."""
    first = date(p.times[0].start.year, random.randint(2, 11), random.randint(1, 5))
    days = [first + timedelta(weeks=week) for week in range(len(p.times))]
    p.times = [Time(day.strftime(p.say("%d.%m.%Y", "%d/%m/%Y")), day, day) for day in days]


def _years_from(p, month, spell):
    """`spell` takes the year in which one ends."""
    ends = [time.start.year for time in p.times]
    p.times = [Time(spell(y), date(y - 1, month, 1), date(y, month, 1) - timedelta(days=1)) for y in ends]


@trait("plan", "times", lambda p: _dated(p) and english(p))
def split_years(p, random):
    sign = random.choice("-/–")
    _years_from(p, 7, lambda year: f"{year - 1}{sign}{year % 100:02}")


@trait("plan", "times", lambda p: _dated(p) and russian(p))
def school_years(p, random):
    _years_from(p, 9, lambda year: f"{year - 1}/{year} учебный год")


@trait("plan", "times", lambda p: _dated(p) and english(p))
def fiscal_years(p, random):
    _years_from(p, 10, random.choice(["FY {}", "FY{}"]).format)
    p.remark = "Fiscal years ending September 30"


@trait("plan", "times", lambda p: _dated(p) and english(p))
def years_to_june(p, random):
    _years_from(p, 7, str)
    p.remark = random.choice(["Year to 30 June", "Year ended 30 June"])


@trait("plan", "times", lambda p: _dated(p) and len(p.times) > 4)
def mistyped_year(p, random):
    """The other years must hold. Its own values may be put right, or doubted."""
    at = random.randint(1, len(p.times) - 2)
    year = p.times[at].printed
    slip = random.choice([f"20{year[1:]}", f"21{year[2:]}", f"2{p.say('О', 'O')}{year[2:]}"])
    p.times[at] = p.times[at]._replace(printed=slip)
    yield "facts"
    p.unsure |= {key for key in p.facts if key[2] == p.times[at]}


@trait("table", when=lambda p: _dated(p) and p.times[-1].printed.isdigit() and not p.sheets)
def flagged_year(p, random):
    flag = random.choice(p.say(["*", "1)"], [" [p]", " (r)", "*"]))
    for cell in p.cells():
        if cell.time == p.times[-1]:
            cell.text, cell.number = cell.text + flag, None
    p.add_note(flag.strip() + p.say(" Предварительные данные.", " Provisional figures."))
