"""An office's year: one edition is mapped and published, the next arrives, and is taken out again."""

from tests.support.commands import save_rows, statload
from tests.support.offices import sql
from tests.support.projects import configure

MAPPING = """indicators:
  - {code: WAGE, name: Wages, unit: руб.}
bindings:
  - {path: Средняя заработная плата, to: WAGE}
"""
CORRECTIONS = """corrections:
  - {report: yearbooks, table: '*заработная плата*', row: Брянская область, column: '2019',
     expect: '2985.3', value: 29853, reason: The point is misplaced in every edition.}
"""
REGIONS = ["Белгородская область", "Брянская область", "Курская область", "Российская Федерация"]
FIGURES = {
    2017: [29066, 24743, 27274, 39167],
    2018: [31852, 27251, 29937, 43724],
    2019: [34615, 2985.3, 32709, 47867],
}


def edition(path, title, figures):
    rows = [[name, *(each[row] for each in figures.values())] for row, name in enumerate(REGIONS)]
    save_rows(path, [[title], ["(рублей)"], [None, *figures], *rows])


def test_the_whole_story(db, tmp_path):
    def command(*arguments):
        done = statload(*arguments, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def wages():
        rows = sql(db, "SELECT oktmo, year, avg_wage, note FROM wages")
        return {(oktmo, year): (wage, note) for oktmo, year, wage, note in rows}

    # On PostgreSQL the office even has a table with the name of one of statload's.
    foreign = ["alembic_version", "staff" if db.startswith("sqlite") else "territories"]
    sql(
        db,
        *(f"CREATE TABLE {name} AS SELECT 'theirs' AS version_num" for name in foreign),
        "CREATE TABLE wages (oktmo text, year int, avg_wage numeric(10,1), note text, UNIQUE (oktmo, year))",
        "INSERT INTO wages VALUES ('14000000', 1999, 1275, 'archive'), ('14000000', 2020, 37000, 'estimate')",
    )
    theirs, key = wages(), {"oktmo": "territory_code", "year": "year"}
    target = {"table": "wages", "territories": "subjects", "key": key, "fields": {"avg_wage": "WAGE"}}
    configure(tmp_path, {"path": "yearbooks"}, database=db, schema="statload", jobs=1, targets=[target])
    (tmp_path / "corrections").mkdir()
    (tmp_path / "corrections/wages.yaml").write_text(CORRECTIONS, "utf-8")

    edition(tmp_path / "yearbooks/2020.xlsx", "3.1. Средняя заработная плата", FIGURES)
    command("load", "yearbooks")
    (tmp_path / "mappings/mapping.yaml").write_text(MAPPING, "utf-8")
    assert "9 rows inserted" in command("publish")
    first = wages()
    assert len(first) == 11 and theirs.items() <= first.items() and first["15000000", 2019] == (29853, None)

    revised = {2019: [34615, 2985.3, 32800, 47867], 2020: [37442, 31946, 35805, 51344]}
    edition(tmp_path / "yearbooks/2021.xlsx", "4.2. Среднемесячная заработная плата", FIGURES | revised)
    news = command("run", "--verbose")
    assert "1 reworded" in news and "Среднемесячная заработная плата" in news and wages() == first
    command("news", "--write")
    command("run")
    assert wages() == first | {
        ("38000000", 2019): (32800, None),
        ("14000000", 2020): (37442, "estimate"),
        ("15000000", 2020): (31946, None),
        ("38000000", 2020): (35805, None),
    }

    command("remove", "2021.xlsx")
    command("run")
    assert wages() == first
    assert [sql(db, f"SELECT * FROM {name}") for name in foreign] == [[("theirs",)]] * 2
