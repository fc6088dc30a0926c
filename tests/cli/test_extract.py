import json

import pytest

import loader
from tests.support.commands import harvest, statload


def written(folder):
    return sorted(file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file())


def test_standard_output_and_the_api_agree(tmp_path):
    book = harvest(tmp_path / "book.xlsx")
    tables = json.loads(statload("extract", book, cwd=tmp_path).stdout)["tables"]
    assert tables == loader.extract(book)
    assert len(tables[0]["values"]) == 6


@pytest.mark.parametrize(
    ("format", "files"),
    [("xml", ["book.xml"]), ("csv", ["book.001.csv", "book.001.fni"]), ("fni", ["book.001.fni"])],
)
def test_each_format_names_its_files(tmp_path, format, files):
    book = harvest(tmp_path / "book.xlsx")
    statload("extract", book, "--format", format, "--out", "out", cwd=tmp_path, check=True)
    assert written(tmp_path / "out") == files
    printed = statload("extract", book, "--format", format, cwd=tmp_path).stdout
    assert printed.strip() == (tmp_path / "out" / files[0]).read_text("utf-8").strip()


def test_namesakes_do_not_overwrite_each_other(tmp_path):
    for name in "2020/a.xlsx", "2021/a.xlsx", "b.xlsx", "b.xlsm", "2020/c.xlsx":
        harvest(tmp_path / "in" / name)
    done = statload("extract", "in", "missing.xlsx", "--out", "out", cwd=tmp_path)
    assert (done.returncode, len(done.stderr.splitlines())) == (1, 1)
    assert written(tmp_path / "out") == ["2020/a.json", "2021/a.json", "b.xlsm.json", "b.xlsx.json", "c.json"]


def test_the_api_names_the_file_it_cannot_read(tmp_path):
    with pytest.raises(loader.DocumentError, match=r"missing\.xlsx"):
        loader.extract(tmp_path / "missing.xlsx")
