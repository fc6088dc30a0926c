import os
from pathlib import Path

from loader.project.documents import find_documents


def touch(*names):
    for name in names:
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(b"x")


def test_a_file_is_one_document_however_it_is_named(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    touch("a/b/book.xlsx")
    Path("link").symlink_to("a")
    Path("a/b/loop").symlink_to("..")
    names = ["a", "a/b/book.xlsx", "a/b/../b/book.xlsx", "link/b/book.xlsx", tmp_path / "a/b"]
    documents, refused = find_documents(map(Path, names))
    assert [document.name for document in documents] == [f"{tmp_path.resolve()}/a/b/book.xlsx"]
    assert refused == []


def test_a_lock_file_fails_only_when_named(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    touch("book.xlsx", "~$book.xlsx", ".git/config")
    for names, status in (
        (["."], "skipped"),
        ([".", "~$book.xlsx"], "failed"),
        (["~$book.xlsx", "."], "failed"),
    ):
        documents, (lock,) = find_documents(map(Path, names))
        assert (len(documents), lock.status) == (1, status)
        assert "lock file" in lock.message


def test_what_cannot_be_opened_fails(tmp_path):
    os.mkfifo(tmp_path / "pipe.xlsx")
    (tmp_path / "empty").mkdir()
    _, refused = find_documents([tmp_path / name for name in ("empty", "missing.xlsx", "pipe.xlsx")])
    assert [(result.status, result.message) for result in refused] == [
        ("failed", "the folder holds no documents"),
        ("failed", "cannot be read: no such file or directory"),
        ("failed", "not a regular file"),
    ]


def test_a_name_that_is_not_utf8_can_be_stored(tmp_path):
    touch(tmp_path / os.fsdecode("год.xls".encode("cp1251")))
    (document,), _ = find_documents([tmp_path])
    assert document.name.endswith(r"/\xe3\xee\xe4.xls")
