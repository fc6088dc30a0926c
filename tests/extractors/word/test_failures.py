"""Word files that cannot be read, and the fallback to LibreOffice."""

import shutil
import struct
import threading
import zipfile
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, HTTPServer

import olefile
import psutil
import pytest

from loader.extractors import read_grids
from loader.extractors.word import libreoffice
from tests.support.refusals import cause_of
from tests.support.word_files import convert, needs_libreoffice, row, table, write_docx

pytestmark = needs_libreoffice
TABLE = table(row("Rye", "1"), row("Oats", "2"))


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("word")
    write_docx(folder / "a.docx", TABLE)
    for suffix in ("doc", "rtf", "odt"):
        convert([folder / "a.docx"], suffix, folder)
    return folder


def with_header(saved, folder, offset, number):
    """The DOC, with two bytes of its header changed."""
    path = shutil.copy(saved / "a.doc", folder / "a.doc")
    with olefile.OleFileIO(str(path), write_mode=True) as ole:
        stream = bytearray(ole.openstream("WordDocument").read())
        struct.pack_into("<H", stream, offset, number)
        ole.write_stream("WordDocument", bytes(stream))
    return path


@pytest.fixture
def old_doc(saved, tmp_path):
    return with_header(saved, tmp_path, 2, 104)


def install(folder, monkeypatch, script):
    (folder / "soffice").write_text(f"#!/bin/sh\n{script}\n")
    (folder / "soffice").chmod(0o755)
    monkeypatch.setenv("PATH", str(folder), prepend=":")


@pytest.mark.parametrize("share", [0.1, 0.5, 0.9])
@pytest.mark.parametrize("suffix", ["docx", "doc", "rtf", "odt"])
def test_a_truncated_file(saved, tmp_path, suffix, share):
    whole = (saved / f"a.{suffix}").read_bytes()
    (tmp_path / "a").write_bytes(whole[: int(len(whole) * share)])
    assert "is truncated" in cause_of(tmp_path / "a")


def test_an_encrypted_doc(saved, tmp_path):
    assert cause_of(with_header(saved, tmp_path, 10, 0x1300)) == "the file is encrypted"


def test_an_encrypted_odt(tmp_path):
    with zipfile.ZipFile(tmp_path / "a", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.text")
        archive.writestr("META-INF/manifest.xml", "<manifest><encryption-data/></manifest>")
    assert cause_of(tmp_path / "a") == "the file is encrypted"


def test_only_an_old_doc_needs_libreoffice(saved, old_doc, monkeypatch):
    monkeypatch.setattr(shutil, "which", lambda name: None)
    assert all(list(read_grids(saved / f"a.{suffix}")) for suffix in ("doc", "rtf", "odt"))
    assert cause_of(old_doc) == "this is a file of Word 95 or earlier, and LibreOffice is not installed"


def test_libreoffice_succeeds_without_output(old_doc, tmp_path, monkeypatch):
    install(tmp_path, monkeypatch, "exit 0")
    assert "could not convert" in cause_of(old_doc)


def test_the_time_limit_ends_libreoffice_and_its_children(old_doc, tmp_path, monkeypatch):
    install(tmp_path, monkeypatch, f"sleep 60 & echo $! > {tmp_path}/pid; wait")
    monkeypatch.setattr(libreoffice, "TIME_LIMIT", 2)
    assert "did not convert it in 2 seconds" in cause_of(old_doc)
    with suppress(psutil.NoSuchProcess):
        child = psutil.Process(int((tmp_path / "pid").read_text()))
        psutil.wait_procs([child], timeout=2)
        assert child.status() == psutil.STATUS_ZOMBIE


def test_libreoffice_reads_a_doc_that_statload_cannot(saved, monkeypatch):
    expected = next(read_grids(saved / "a.doc")).cells
    monkeypatch.setattr("loader.extractors.word.doc.DocFile", lambda source: struct.unpack("I", b""))
    assert next(read_grids(saved / "a.doc")).cells == expected


def test_libreoffice_fetches_nothing():
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def parse_request(self):
            asked.append(self.raw_requestline)
            return super().parse_request()

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        # Any kind of document shows the settings at work, and HTML links to a picture most simply.
        page = f'<html><body><img src="http://127.0.0.1:{server.server_port}/a.png"></body></html>'
        libreoffice.to_docx(page.encode(), "HTML (StarWriter)", "unusual")
        server.shutdown()
    assert asked == []
