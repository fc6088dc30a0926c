"""Traits of the lines around a table: those that state something about it, and those that only seem to."""

from tests.presentations.model import Cell, russian, trait, workbook


def _lines(table):
    return [row for row in table.above if row[-1] is table.title or row[-1] is table.unit]


@trait("caption", when=lambda p: "pieces" not in p.taken)
def numbered_title(p, random):
    number = random.choice(p.say(["2.14. ", "Таблица 3. "], ["Table 12. ", "Table A1: ", "4.2 "]))
    p.tables[0].title.text = number + p.tables[0].title.text


@trait("caption", "territory", lambda p: not p.has("place"))
def territory_in_title(p, random):
    p.own_territory, title = None, p.tables[0].title
    title.text = title.text.replace(p.subject.title, f"{p.subject.title} {p.places[0].within}")


@trait("caption", "territory", lambda p: not p.has("place") and workbook(p))
def territory_on_cover(p, random):
    p.own_territory = None
    p.cover = [[Cell(p.places[0].name)], [Cell(p.say("Статистический сборник", "Statistical yearbook"))]]


@trait("caption", "times", lambda p: not p.has("time"))
def period_in_a_note(p, random):
    year, title = p.times[0].printed, p.tables[0].title
    title.text = title.text.replace(p.say(f" в {year} году", f", {year}"), "") + "*"
    p.add_note(p.say(f"* Данные за {year} год.", f"* Data are for {year}."))


@trait("caption", "unit")
def unit_in_title(p, random):
    form = random.choice(["{}, {}", "{} ({})"])
    for table in p.tables:
        table.title.text, table.unit.text = form.format(table.title.text, p.unit.printed[0]), ""


@trait("caption", "unit", lambda p: p.unit.stored == "млн руб." and p.has("time") and "times" not in p.taken)
def unit_changes_by_year(p, random):
    first = p.times[0]
    for table in p.tables:
        table.unit.text = f"(млн руб.; {first.printed} г. - млрд руб.)"
    p.facts |= {key: fact._replace(unit="млрд руб.") for key, fact in p.facts.items() if key[2] == first}


@trait("caption", "unit", lambda p: russian(p) and p.rows == ("place",) and "times" not in p.taken)
def emiss_export(p, random):
    """The unit and the frequency end the title, and a classifier's code may begin each label."""
    table, codes = p.tables[0], {place.name: f"{place.code}000 " for place in p.places}
    table.title.text += f" ({p.unit.printed[0]}, значение показателя за год)"
    table.unit.text = ""
    for cell in p.cells() if random.random() < 0.5 else ():
        cell.text = codes.get(cell.text, "") + cell.text


@trait("caption", "unit alignment")
def key_value_preamble(p, random):
    pairs = p.say(
        {"Единица измерения": p.unit.printed[0], "Источник": "Росстат", "Последнее обновление": "14.03.2024"},
        {"Unit of measure": p.unit.printed[0], "Source": "Statistics Office", "Last updated": "14/03/2024"},
    )
    colon, listed = random.choice(["", ":"]), random.sample(list(pairs.items()), len(pairs))
    for table in p.tables:
        table.unit.text = ""
        table.above += [*([Cell(key + colon), Cell(value)] for key, value in listed), [Cell()]]


@trait("caption", "alignment")
def merged_caption(p, random):
    """Over the whole table, or only a part of it."""
    for table in p.tables:
        for row in _lines(table):
            row[0].align = random.choice(["center", "left", "right"])
            row += [Cell(joins="left") for _ in range(random.randint(1, table.width - 1))]


@trait("caption", "alignment")
def caption_over_any_column(p, random):
    for table in p.tables:
        for row in _lines(table):
            row[0].align = random.choice(["center", "left", "right"])
            row[:0] = [Cell() for _ in range(random.randrange(table.width))]


def _beside(p, random, text):
    """Above the title, under it, or under the table."""
    where = random.choice(["top", "under", "below"])
    for table in p.tables:
        rows = table.below if where == "below" else table.above
        rows.insert(0 if where == "top" else len(rows), [Cell(text)])


@trait("caption")
def release_date(p, random):
    ru = ["Дата публикации: 14.03.2024", "Обновлено 14 марта 2024 г."]
    en = ["Released: 14 March 2024", "Next release: 12 June 2024", "Data extracted on 14/03/2024 10:15"]
    _beside(p, random, random.choice(p.say(ru, en)))


@trait("caption")
def link(p, random):
    back = p.say("К содержанию", "Back to contents")
    _beside(p, random, random.choice([back, "https://stats.example/2023/tables/t12"]))


@trait("caption")
def prose(p, random):
    ru = "Данные пересмотрены по итогам переписи 2021 года и охватывают более 95% организаций."
    en = "This sheet has one table. Figures were revised after the 2021 census and cover 95% of returns."
    _beside(p, random, p.say(ru, en))


@trait("caption", when=russian)
def form_number(p, random):
    for table in p.tables:
        table.above[:0] = [
            [Cell("Форма № 29-СХ")],
            [Cell("Утверждена приказом Росстата от 21.07.2020 № 399")],
        ]


@trait("caption")
def notes(p, random):
    for table in p.tables:
        table.title.text += p.say(" 1)", " [note 1]")
    p.add_note(p.say("1) Без учета организаций с численностью до 15 человек.", "[note 1] Excludes 15 firms."))
    p.add_note(p.say("Источник: Росстат, 2023.", "Source: Annual Survey, 2023."))


@trait("caption")
def blank_lines(p, random):
    for table in p.tables:
        table.above += [[Cell()]] * random.randint(1, 2)
        table.below.insert(0, [Cell()])
