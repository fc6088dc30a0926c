"""Importing a table of code, name and parent, and the language of territories' names."""

import pytest

from loader.errors import ConfigError
from loader.mapping.classifier import classified, read_classifier
from loader.writer.load.store import open_store
from loader.writer.load.territories import import_classified, resolve_provisional
from tests.normaliser.test_municipalities import codes, load
from tests.normaliser.test_places import listed
from tests.support.commands import save_rows, statload
from tests.support.normalising import rules
from tests.support.relations import query

FIPS = "code,name,parent\n39,Ohio,\n19,Iowa,\n"
FIPS += "39001,Adams County,39\n39041,Delaware County,39\n19003,Adams County,19\n"


def read(tmp_path, text, within=None, prefix="", columns=()):
    (tmp_path / "c.csv").write_text(text, "utf-8")
    rows = read_classifier(tmp_path / "c.csv", columns)
    return classified(rows, rules.territories, within and rules.territories.resolve(within), prefix)


def classify(db, territories):
    with open_store(db) as store:
        store.save_territories(rules.territories.all())
        with store.transaction("write") as connection:
            return import_classified(connection, territories), resolve_provisional(connection, rules)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (FIPS, {"39001": "US-OH", "39041": "US-OH", "19003": "US-IA"}),
        ("01001;Autauga;Alabama\n01003;Baldwin;Alabama\n", {"01001": "US-AL", "01003": "US-AL"}),
        (
            "NUTS_ID,NAME_LATN\nDE,Deutschland\nDE2,Bayern\nDE21,Oberbayern\nDE211,Ingolstadt\n",
            {"DE21": "DE-BY", "DE211": "DE21"},
        ),
        (
            "te;kaz_name;rus_name\n100000000;Абай облысы;область Абай\n101000000;Семей Қ.Ә.;Семей Г.А.\n"
            "101010000;Семей қ.;г.Семей\n110000000;Ақмола облысы;Акмолинская область\n",
            {"101000000": "KZ-10", "101010000": "101000000"},
        ),
        (
            "LAD23CD,LAD23NM,RGN23CD,RGN23NM\nE07000216,Waverley,E12000008,South East\n"
            "E06000001,Hartlepool,E12000001,North East\n",
            {"E07000216": "GB-E12000008"},
        ),
    ],
)
def test_known_territories_keep_their_codes_and_hold_the_new(tmp_path, text, expected):
    found = read(tmp_path, text, "UK" if "LAD" in text else None)
    assert {each.code: each.memberships[0].parent for each in found if each.kind == "classified"} == expected


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("a;b;c\n1;2;3\n", {}, "are not a code and a name"),
        ("code,name\n", {}, "holds no classifier"),
        ("", {}, "no classifier"),
        ("code,name,parent\n1,Alder,\n1,Birch,\n", {}, "given to two"),
        ("code,name,parent\n1,Alder,2\n2,Birch,1\n", {"within": "US"}, "part of itself"),
        ("code,name,parent\n1,Qwer,\n2,Asdf,1\n", {}, "--within"),
        ("code,name,parent\n1,Qwer,7\n", {}, "in no row"),
        ("code,name\nDE,Qwer\n", {"within": "US"}, "already belongs to Germany"),
        (FIPS, {"columns": ["code", "nmae"]}, "did you mean 'name'"),
    ],
)
def test_a_bad_classifier_names_its_fault(tmp_path, text, options, message):
    with pytest.raises(ConfigError, match=message):
        read(tmp_path, text, **options)


def test_places_resolve_by_name_or_by_code_in_either_order(new_db, tmp_path):
    rows = ["Ohio:", " Adams", " Delaware Cnty", "  #39041", " Knox", "Iowa:", " Adams", " Linn"]
    found, first, second = listed(rows, "US", stub_head="County"), new_db(), new_db()
    load(first, found)
    assert classify(first, read(tmp_path, FIPS)) == ((3, 0, 0), (3, 2, {}))
    classify(second, read(tmp_path, FIPS))
    load(second, found)
    knox, linn = found.facts[2].territory, found.facts[4].territory
    assert codes(first) == codes(second) == ["39001", "39041", knox, "19003", linn]


def test_two_classifiers_with_one_code_need_a_prefix(db, tmp_path):
    other = "code,name\n39001,Qwerstadt\n"
    classify(db, read(tmp_path, FIPS))
    with pytest.raises(ConfigError, match="already belongs to Adams County"):
        classify(db, read(tmp_path, other, "Germany"))
    classify(db, read(tmp_path, other, "Germany", "AGS-"))
    load(db, listed(["39001 Qwer", "39002 Asdf"], "Germany", stub_head="District"))
    assert codes(db)[0] == "AGS-39001"


def test_the_commands_take_a_new_territory_a_classifier_and_a_language(tmp_path):
    rows = [["Residents"], ["Area", 2019, 2020], ["Bayern", 5, 7], ["Oberbayern", 2, 3], ["Schwaben", 3, 4]]
    save_rows(tmp_path / "a.xlsx", [["Residents"], [None, 2019, 2020], ["owners", 8, 9], ["tenants", 10, 11]])
    save_rows(tmp_path / "b.xlsx", [*rows[:1], ["Region", 2019, 2020], *rows[2:]])
    config = "sources:\n- {path: a.xlsx, territory: 'Schwaben, Bayern'}\n"
    config += "- {path: b.xlsx, territory: Deutschland}\nsettle: 0\n"
    (tmp_path / "config.yaml").write_text(config, "utf-8")
    (tmp_path / "nuts.csv").write_text("id,label\nDE21,Oberbayern\nDE27,Schwaben\n", "utf-8")
    assert statload("run", cwd=tmp_path).returncode == 0
    said = statload("territories", "import", "nuts.csv", "--within", "Bayern", cwd=tmp_path).stdout
    assert "Territories: 2 added" in said
    db, names = (
        f"sqlite:///{tmp_path / 'statload.db'}",
        "SELECT DISTINCT territory_code, territory_name FROM observations",
    )
    assert dict(query(db, names)) == {"DE-BY": "Bayern", "DE21": "Oberbayern", "DE27": "Schwaben"}
    (tmp_path / "config.yaml").write_text(f"{config}territory_language: en\n", "utf-8")
    assert statload("run", cwd=tmp_path).returncode == 0
    assert dict(query(db, names))["DE-BY"] == "Bavaria"
