"""Documents in several languages, loaded as a user would."""

import json
import shutil

import pytest

import loader
from loader.errors import ConfigError
from loader.extractors.scans import tesseract
from loader.project import open_project
from loader.review.reading import read_place
from tests.support.commands import save_rows, statload
from tests.support.guides import run_guide
from tests.support.pdfs import HEIGHT, drawn
from tests.support.projects import configure, run
from tests.support.relations import query
from tests.support.scanner import Scanner

GERMAN = "Ernte nach Fruchtarten;;\n(in 1 000 t);;\n;2019;Mai 2020\nWeizen;1.234;2.500\nGerste;617;980\n"
WORDLESS = "Hafer;;\n;2019;2020\nA;1.234;2.500\nB;617;980\n"
ITALIAN = "Popolazione residente per sesso e regione;;\n;2019;2020\nMaschi;1.234;2.500\nFemmine;617;980\n"


def saved(folder, text, name="a.csv"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def database(folder):
    return f"sqlite:///{folder / 'statload.db'}"


def stored(folder, columns):
    return query(database(folder), f"SELECT {columns} FROM vintages ORDER BY place, cell")


def loaded(folder, text, columns, **options):
    loader.load(saved(folder, text), database(folder), config=configure(folder), **options)
    return stored(folder, columns)


def test_a_german_point_groups_digits(tmp_path):
    rows = loaded(tmp_path, GERMAN, "value, unit, period, doubt", territory="DE")
    assert rows[:2] == [(1234, "Tausend t", "2019", None), (2500, "Tausend t", "2020-05", None)]


def test_the_figures_outweigh_the_language(tmp_path):
    text = "Exportaciones según producto;;\n;2019;2020\nCafé;12,345.6;1,234\nAzúcar;1.234;98.5\n"
    assert loaded(tmp_path, text, "value") == [(12345.6,), (1234,), (1.234,), (98.5,)]


def test_a_kazakh_pattern_leaves_ukrainian_labels_whole(tmp_path):
    labels = ["Вартість послуг\nосвіти", "Продаж\nхліба і булок", "Ремонт\nавтомобілів", "Оренда\nбудівель"]
    rows = [
        ["Обсяг послуг населенню, тис. грн"],
        [None, 2019, 2020],
        *([label, 1.5, 2.5] for label in labels),
    ]
    save_rows(tmp_path / "a.xlsx", rows)
    [table] = loader.extract(tmp_path / "a.xlsx")
    assert [h["text"] for h in table["headers"] if h["axis"] == "row"] == [
        " ".join(x.split()) for x in labels
    ]


@pytest.mark.parametrize(
    "translated", [("Халық саны", "қала", "ерлер", "әйелдер"), ("Насельніцтва", "гарадскія", "ўсе", "іншыя")]
)
def test_a_bilingual_table_keeps_its_russian_half(tmp_path, translated):
    russian = ["Население", "город", "мужчины", "женщины"]
    title, *heads = map("\n".join, zip(translated, russian, strict=True))
    save_rows(tmp_path / "a.xlsx", [[title], [None, *heads], ["Абай", 7, 5, 2], ["Аксу", 9, 4, 5]])
    [table] = loader.extract(tmp_path / "a.xlsx")
    assert [table["title"], *(h["text"] for h in table["headers"] if h["axis"] == "column")] == russian


def test_a_russian_table_still_reads_its_odd_english_word(tmp_path):
    text = "Экспорт товаров и услуг;;\n;Q1 2020;May 2020\nНефть, million USD;1,5;2,5\nГаз, млн т;3,5;4\n"
    rows = loaded(tmp_path, text, "period, unit")
    assert rows[:2] == [("2020-Q1", "million U.S. dollars"), ("2020-05", "million U.S. dollars")]


def test_a_language_without_packs_doubts_every_value_and_says_so_once(tmp_path):
    text = f"{ITALIAN};;\n;;\n{ITALIAN.replace('Popolazione residente', 'Occupati')}"
    assert loaded(tmp_path, text, "DISTINCT doubt", territory="IT") == [("no rules for its language",)]
    [(message,)] = query(database(tmp_path), "SELECT message FROM findings WHERE kind = 'unknown-language'")
    assert message.startswith("8 values: the document seems to be in Italian")


def test_too_few_words_are_no_cause_for_doubt(tmp_path):
    assert not any("language" in (doubt or "") for (doubt,) in loaded(tmp_path, WORDLESS, "doubt"))


def test_the_option_overrules_detection(tmp_path):
    def first(*flags):
        done = statload("extract", saved(tmp_path, WORDLESS), *flags, cwd=tmp_path)
        return json.loads(done.stdout)["tables"][0]["values"][0]["value"]

    assert (first(), first("--language", "de")) == (1.234, 1234)
    assert loader.extract(saved(tmp_path, GERMAN), language="en")[0]["values"][0]["value"] == 1.234
    project = open_project(configure(saved(tmp_path, WORDLESS).parent))
    assert statload("load", "a.csv", "--language", "de", cwd=tmp_path).returncode == 0
    assert stored(tmp_path, "value")[0] == (1234,)
    assert read_place(project, "a.csv", "1").tables[0].values[0].number == 1234


def test_a_source_is_read_again_when_its_language_changes(tmp_path):
    saved(tmp_path, WORDLESS)
    assert run(configure(tmp_path, {"path": "a.csv"})) == {"a.csv": "loaded"}
    config = configure(tmp_path, {"path": "a.csv", "language": "de", "period": "März 2020"})
    assert [run(config), run(config)] == [{"a.csv": "loaded"}, {"a.csv": "unchanged"}]
    assert stored(tmp_path, "value")[0] == (1234,)


def test_a_wrong_code_stops_the_command(tmp_path):
    saved(tmp_path, WORDLESS)
    with pytest.raises(ConfigError, match=r"config\.yaml, line 4: unknown language 'deu'; did you mean 'de'"):
        run(configure(tmp_path, {"path": "a.csv", "language": "deu"}))
    done = statload("extract", "a.csv", "--language", "xx", cwd=tmp_path)
    assert done.returncode == 2 and "unknown language 'xx'" in done.stderr


def test_the_guide_adds_a_language_for_its_own_documents_alone(tmp_path):
    configure(tmp_path)
    run_guide("guide-language.md", f"sqlite:///{tmp_path}/statload.db", tmp_path)
    rows = stored(tmp_path, "value, unit, period, doubt, indicator_path")
    assert rows[0][:4] == (1234, "migliaia tonnellate", "2020-01", None)
    assert rows[3][2:] == ("2020-Q2", None, "Produzione raccolta di cereali / frumento")
    rules = open_project(tmp_path).rules()
    assert not rules.in_language(rules.named("de")).periods.is_period("gennaio 2020")


# As the first release took them: for every document, with no word about its language.
OLD_PACK = """
layout: {totals: [yhteensä], decimal_comma: [Testi]}
signs: {withheld: [sal]}
periods: {months: {3: maaliskuu}}
units: {measures: {markkaa: 'mk'}}
fillers: {phrases: ['\\(draft\\)']}
ignore: {ranks: '^Rank'}
territories: {list: [{code: FI-X, name: Testimaa, parent: FI}]}
"""


@pytest.mark.parametrize("title", ["Value of sales at Testi Oy", "Umsatz der Betriebe nach Jahren, Testi Oy"])
def test_a_pack_of_the_first_release_applies_to_every_language(tmp_path, title):
    configure(tmp_path)
    saved(tmp_path, OLD_PACK, "mappings/old.yaml")
    text = f"{title} (draft), mk;;\n;maaliskuu 2020;maaliskuu 2021\nX;1,234;sal\nY;20;31\nRank;1;2\n"
    rows = loaded(
        tmp_path, text, "value, status, unit, period, territory_code, indicator_path", territory="FI-X"
    )
    assert [row[:5] for row in rows[:2]] == [
        (1.234, "observed", "markkaa", "2020-03", "FI-X"),
        (None, "withheld", "markkaa", "2021-03", "FI-X"),
    ]
    assert len(rows) == 4 and "draft" not in rows[0][5]


def german_scan(path):
    rows = [
        ("", "2018", "2019"),
        ("Bevölkerung insgesamt", "1204", "1310"),
        ("darunter männlich", "602", "655"),
    ]
    rows += [("Erwerbstätige Personen", "540", "561"), ("Übrige Haushalte", "44", "47")]

    def draw(canvas):
        canvas.setFont("Helvetica", 11)
        for number, (label, *figures) in enumerate(rows):
            canvas.drawString(72, HEIGHT - 100 - 18 * number, label)
            for column, figure in enumerate(figures):
                canvas.drawRightString(300 + 70 * column, HEIGHT - 100 - 18 * number, figure)

    Scanner(200).scan(drawn(draw)).save(path, dpi=(200, 200))
    return path


@pytest.mark.skipif(not tesseract.has_data("deu"), reason="Tesseract has no German")
def test_a_scan_is_recognised_again_in_its_own_language(tmp_path):
    [table] = loader.extract(german_scan(tmp_path / "a.png"))
    assert "Erwerbstätige Personen" in [header["text"] for header in table["headers"]]


@pytest.mark.skipif(not shutil.which("tesseract"), reason="Tesseract is not installed")
def test_a_scan_does_without_data_that_is_not_installed(tmp_path, monkeypatch):
    monkeypatch.setattr(tesseract, "_installed", lambda *_: ["eng", "rus"])
    [table] = loader.extract(german_scan(tmp_path / "a.png"), language="de")
    assert [value["value"] for value in table["values"]][:2] == [1204, 1310]
