"""The documents in a ZIP archive."""

import shutil
import struct
import uuid
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath, PureWindowsPath
from unicodedata import normalize
from zipfile import ZIP_BZIP2, ZipFile, ZipInfo, is_zipfile

from loader.decoding import detect_encoding
from loader.errors import DocumentError
from loader.limits import Limits, OverLimit
from loader.project.documents import DOCUMENT_SUFFIXES, Document, stray, unreadable
from loader.results import ReportResult

_OFFICE_PARTS = frozenset({"[content_types].xml", "_rels/.rels", "xl/workbook.xml", "mimetype"})
_ENCRYPTED, _UTF8 = 0x1, 0x800
_UNICODE_PATH = 0x7075


@dataclass(slots=True)
class Tally:
    """What an archive, with the archives in it, has unpacked to."""

    limits: Limits
    packed: int
    members: int = 0
    size: int = 0

    def add(self, members: list[ZipInfo]) -> None:
        """zipfile gives no more of a member than its stated size."""
        self.members += len(members)
        self.size += sum(member.file_size for member in members)
        self.limits.check("members", self.members)
        self.limits.check("archive_mb", self.size)
        self.limits.check_packing(self.packed, self.size)


def is_archive(document: Document) -> bool:
    """An XLSX or DOCX file is a ZIP too, but is one document."""
    suffix = PurePosixPath(document.name).suffix.lower()
    if suffix in DOCUMENT_SUFFIXES and not document.copy_of:
        return False
    if not is_zipfile(document.path):
        return suffix == ".zip"
    try:
        with ZipFile(document.path) as archive:
            return _OFFICE_PARTS.isdisjoint(name.lower() for name in archive.namelist())
    except Exception:  # the reader will name the damage
        return suffix == ".zip"


def unpack(
    document: Document, scratch: Path, tally: Tally, wanted: Callable[[str], bool]
) -> Iterator[tuple[str, Document | ReportResult]]:
    """Yields each member's name and its copy.

    A copy's path owes nothing to that name, so it cannot escape.
    """
    with _open(document.path) as archive:
        members = archive.infolist()
        files = [
            (member, name, _objection(member, name, tally.limits))
            for member, name in zip(members, member_names(members), strict=True)
            if not name.endswith("/") and not name.startswith("__MACOSX/") and wanted(name)
        ]
        tally.add([member for member, _, objection in files if not objection])
        for member, name, objection in files:
            path = PurePosixPath(name)
            expected = path.suffix.lower() in {*DOCUMENT_SUFFIXES, ".zip"}
            copy = Document(scratch / uuid.uuid4().hex, member.file_size, expected, f"{document.name}/{name}")
            if error := stray(path.name):
                yield name, copy._replace(expected=False).refused(error)
            elif error := objection or _copy(archive, member, copy.path):
                yield name, copy.refused(error)
            else:
                yield name, copy


def member_names(members: list[ZipInfo]) -> list[str]:
    """Windows archivers write names in a code page and do not say which, so all names vote on it."""
    raws = {m: m.orig_filename.encode("cp437") for m in members if not m.flag_bits & _UTF8}
    known = {member: name for member, raw in raws.items() if (name := _unicode_name(member, raw))}
    encoding = _code_page([raw for member, raw in raws.items() if member not in known])
    names = (
        known.get(m) or (raws[m].decode(encoding, "replace") if m in raws else m.filename) for m in members
    )
    return [normalize("NFC", name).replace("\0", "").replace("\\", "/").removeprefix("./") for name in names]


def _code_page(raws: list[bytes]) -> str:
    sample = b"\n".join(raws)
    if (guess := detect_encoding(sample)) in ("cp866", "cp1251"):
        return guess
    return max(("cp866", "cp1251"), key=lambda page: sum(map(_is_russian, sample.decode(page, "replace"))))


def _is_russian(letter: str) -> bool:
    return "А" <= letter <= "я"


def _unicode_name(member: ZipInfo, raw: bytes) -> str:
    """From Info-ZIP's extra field, or the name itself if it is unmarked UTF-8."""
    extra = member.extra
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        field, extra = extra[4 : 4 + size], extra[4 + size :]
        if kind == _UNICODE_PATH and field[1:5] == struct.pack("<I", zlib.crc32(raw)):
            return field[5:].decode(errors="replace")
    with suppress(UnicodeDecodeError):
        name = raw.decode()
        if raw.isascii() or not _is_russian_in_cp866(raw):
            return name
    return ""


def _is_russian_in_cp866(raw: bytes) -> bool:
    """«таб» and «унк» in cp866 are valid UTF-8 too, but true UTF-8 never reads as small Russian letters."""
    return all(letter.isascii() or "а" <= letter <= "я" for letter in raw.decode("cp866"))


def _open(path: Path) -> ZipFile:
    try:
        return ZipFile(path)
    except OSError as error:
        raise unreadable(error) from None
    except Exception:  # zipfile raises almost anything on malformed input
        raise DocumentError("the archive is truncated or damaged", "fetch it again") from None


def _objection(member: ZipInfo, name: str, limits: Limits) -> DocumentError | None:
    if name.startswith("/") or PureWindowsPath(name).drive or ".." in name.split("/"):
        return DocumentError("its name leads out of the archive")
    if member.flag_bits & _ENCRYPTED:
        return DocumentError("the member is encrypted", "unpack it with its password")
    if member.compress_type == ZIP_BZIP2:  # zipfile unpacks it without bound before it checks the size
        return DocumentError("the member is packed with bzip2", "unpack it yourself")
    try:
        limits.check("file_mb", member.file_size)
        limits.check_packing(member.compress_size, member.file_size)
    except OverLimit as error:
        return error
    return None


def _copy(archive: ZipFile, member: ZipInfo, target: Path) -> DocumentError | None:
    try:
        with archive.open(member) as source, target.open("wb") as copy:
            shutil.copyfileobj(source, copy)
    except Exception as error:  # each compression method has errors of its own
        return DocumentError(f"cannot be unpacked: {str(error) or type(error).__name__}")
    return None
