"""A file that cannot be read gives one line with the cause, and no library prints anything."""

import struct
import zipfile
from hashlib import md5
from io import BytesIO

import pytest
import xlwt
from msoffcrypto.format.ooxml import OOXMLFile
from msoffcrypto.method.rc4 import DocumentRC4
from openpyxl import Workbook
from xlwt.CompoundDoc import XlsDoc

from loader.extractors import read_grids
from tests.support.refusals import cause_of


def written(save):
    stream = BytesIO()
    save(stream)
    return stream.getvalue()


def xlsx_bytes():
    book = Workbook()
    book.active["A1"] = 42
    return written(book.save)


def xls_book():
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    for row in range(500):
        sheet.write(row, 0, row)
    return book


def encrypted_xlsx(password):
    return written(lambda stream: OOXMLFile(BytesIO(xlsx_bytes())).encrypt(password, stream))


def encrypted_xls(password):
    """RC4, which is its own inverse. FILEPASS and a filler replace WRITEACCESS, so that no offset moves."""

    def rc4(data):
        return DocumentRC4.decrypt(password, bytes(16), BytesIO(data), blocksize=1024).read()

    header = struct.pack("<5H", 0x2F, 54, 1, 1, 1) + bytes(16) + rc4(bytes(16) + md5(bytes(16)).digest())
    plain = xls_book().get_biff_data()
    at = plain.index(struct.pack("<2H", 0x5C, 112))
    plain = plain[:20] + header + plain[20:at] + struct.pack("<2H", 0x5C, 54) + bytes(54) + plain[at + 116 :]
    records, at = bytearray(rc4(plain)), 0
    while at < len(plain):
        kind, size = struct.unpack_from("<2H", plain, at)
        clear = 4 + {0x809: size, 0x2F: size, 0xE1: size, 0x85: 4}.get(kind, 0)
        records[at : at + clear] = plain[at : at + clear]
        at += 4 + size
    return written(lambda stream: XlsDoc().save(stream, bytes(records)))


def archive(name):
    def save(stream):
        with zipfile.ZipFile(stream, "w") as target:
            target.writestr(name, "<a/>")

    return written(save)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.xlsx", lambda: b"", "is empty"),
        ("~$a.xlsx", lambda: b"\x05owner", "lock file"),
        (".~lock.a.xlsx#", lambda: b",owner", "lock file"),
        ("a.xlsx", lambda: encrypted_xlsx("secret"), "is encrypted"),
        ("a.xls", lambda: encrypted_xls("secret"), "is encrypted"),
        ("a.xlsx", lambda: archive("xl/workbook.xml"), "_rels/.rels is missing"),
        ("a.xlsx", lambda: b"\x00\x01\x02\x03" * 9, "unsupported format"),
    ],
)
def test_the_cause_is_named(tmp_path, capfd, name, content, cause):
    (tmp_path / name).write_bytes(content())
    assert cause in cause_of(tmp_path / name)
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("share", [0.01, 0.1, 0.5, 0.9])
@pytest.mark.parametrize("content", [xlsx_bytes, lambda: written(xls_book().save)])
def test_a_truncated_file(tmp_path, capfd, content, share):
    whole = content()
    (tmp_path / "a").write_bytes(whole[: int(len(whole) * share)])
    assert "is truncated" in cause_of(tmp_path / "a")
    assert capfd.readouterr() == ("", "")


def test_paths_that_are_no_readable_file(tmp_path):
    assert cause_of(tmp_path / "a.xlsx") == "the file does not exist"
    assert "folder" in cause_of(tmp_path)
    assert "cannot be read" in cause_of(tmp_path / ("a" * 300))


@pytest.mark.parametrize(("encrypted", "last"), [(encrypted_xlsx, 42), (encrypted_xls, 499)])
def test_the_default_password_opens_a_workbook(tmp_path, encrypted, last):
    (tmp_path / "a").write_bytes(encrypted("VelvetSweatshop"))
    assert next(read_grids(tmp_path / "a")).cells[-1].value == last
