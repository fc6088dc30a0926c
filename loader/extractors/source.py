"""A file's bytes, and a look inside the two containers that office formats use."""

import re
import stat
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property
from io import BytesIO
from pathlib import Path
from zipfile import BadZipFile, ZipFile

import olefile

from loader.decoding import decode
from loader.errors import DocumentError

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19\ufffd]")  # old text files have printer escapes and an end mark
_LOCK_PREFIXES = ("~$", ".~lock.")
# Excel encrypts a merely write-protected workbook with this password, and opens it without asking.
_DEFAULT_PASSWORD = "VelvetSweatshop"


@dataclass(frozen=True)
class Source:
    data: bytes
    password: str | None = field(default=None, repr=False)

    @cached_property
    def text(self) -> str:
        """The content in its detected encoding."""
        return decode(self.data)

    @cached_property
    def is_text(self) -> bool:
        start = decode(self.data[:4096]).rstrip("\x00\ufffd")
        return not self.streams and len(_BINARY.findall(start)) < len(start) / 50

    @cached_property
    def archive(self) -> ZipFile:
        try:
            return ZipFile(BytesIO(self.data))
        except BadZipFile as error:
            raise damaged("its ZIP directory is missing") from error

    @cached_property
    def members(self) -> Mapping[str, str]:
        """A ZIP archive's names, by their lower-case form with forward slashes. Empty for other files."""
        names = self.archive.namelist() if self.data.startswith(_ZIP) else []
        return {name.replace("\\", "/").lower(): name for name in names}

    def member(self, name: str) -> bytes:
        if name.lower() not in self.members:
            raise damaged(f"{name} is missing")
        return self.archive.read(self.members[name.lower()])

    @cached_property
    def streams(self) -> frozenset[str]:
        """The lower-case names of an OLE file's top-level streams. Empty for other files."""
        if not self.data.startswith(_OLE):
            return frozenset()
        names = frozenset(path[0].lower() for path in self._ole.listdir() if len(path) == 1)
        if not names:
            raise damaged("its OLE directory is missing")
        return names

    def stream(self, name: str) -> bytes:
        data: bytes = self._ole.openstream(name).read()
        if len(data) < self._ole.get_size(name):
            raise damaged(f"its {name} stream ends early")
        return data

    @cached_property
    def _ole(self) -> "olefile.OleFileIO[str]":
        try:
            return olefile.OleFileIO(BytesIO(self.data))
        except (OSError, ValueError) as error:
            raise damaged("its OLE directory is missing") from error

    def decrypted(self) -> "Source":
        """The content of an encrypted Office file."""
        import msoffcrypto  # type: ignore[import-untyped]

        for password in filter(None, (_DEFAULT_PASSWORD, self.password)):
            plain = BytesIO()
            with suppress(Exception):  # the library has no one error for a wrong key
                file = msoffcrypto.OfficeFile(BytesIO(self.data))
                file.load_key(password=password)
                file.decrypt(plain)
                return Source(plain.getvalue())
        raise locked(self.password)


def open_source(path: Path, password: str | None = None) -> Source:
    if path.name.startswith(_LOCK_PREFIXES):
        raise DocumentError("this is an Office lock file, not a document", "load the document it belongs to")
    source = Source(_read(path), password)
    if not source.data:
        raise DocumentError("the file is empty", "download or save it again")
    return source.decrypted() if "encryptedpackage" in source.streams else source


@contextmanager
def reported(file: str = "") -> Iterator[None]:
    """Turns whatever a reader raises into an error of the document."""
    try:
        yield
    except DocumentError as error:
        raise DocumentError(error.cause, error.remedy, file, error.place, error.cell) from error
    except (ImportError, MemoryError):
        raise  # no fault of the document
    except Exception as error:  # parsers raise almost anything on malformed input
        fault = damaged(str(error) or type(error).__name__)
        raise DocumentError(fault.cause, fault.remedy, file) from error


def damaged(detail: str) -> DocumentError:
    return DocumentError(f"the file is truncated or damaged ({detail[:200]})", "download or save it again")


def encrypted() -> DocumentError:
    return DocumentError("the file is encrypted", "save a copy without a password")


def locked(password: str | None) -> DocumentError:
    """For a file that statload can decrypt."""
    if password:
        return DocumentError("the file is encrypted, and the password given does not open it", "check it")
    return DocumentError("the file is encrypted", "give its password with --password or STATLOAD_PASSWORD")


def _read(path: Path) -> bytes:
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise DocumentError("this is a folder or a device, not a file")
        return path.read_bytes()
    except FileNotFoundError as error:
        raise DocumentError("the file does not exist", "check the path") from error
    except OSError as error:
        raise DocumentError(f"the file cannot be read ({error.strerror})") from error
