"""A file's bytes, and a look inside the two containers that office formats use."""

import re
import stat
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property
from gzip import GzipFile, decompress
from io import BytesIO
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

import olefile

from loader.decoding import decode
from loader.errors import DocumentError
from loader.limits import DEFAULTS, LIFTED, MB, Limits

_ZIP, _OLE, _GZIP = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b"
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19\ufffd]")  # old text files have printer escapes and an end mark
_LOCK_PREFIXES = ("~$", ".~lock.")
# Excel encrypts a merely write-protected workbook with this password, and opens it without asking.
_DEFAULT_PASSWORD = "VelvetSweatshop"


@dataclass(frozen=True)
class Source:
    data: bytes
    password: str | None = field(default=None, repr=False)
    limits: Limits = DEFAULTS
    ocr: tuple[str, ...] = ()  # see `ReadingOptions`
    pdf_reader: str = "pdfium"  # see `layout.Settings`
    _unpacked: dict[str, int] = field(default_factory=dict, init=False, compare=False)  # sizes, by part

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
        with self.open_member(name) as stream:
            # Without a size, zipfile unpacks gigabytes before it notices that the stated one is false.
            return stream.read(self._unpacked[name.lower()] + 1)

    def open_member(self, name: str) -> IO[bytes]:
        """Opens a part of the ZIP container.

        Only the parts that are opened count towards the limit, and pictures are not.
        """
        if name.lower() not in self.members:
            raise damaged(f"{name} is missing")
        part = self.archive.getinfo(self.members[name.lower()])
        if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise damaged(f"{name} is packed by a method that office files do not use")
        self._unpacked[name.lower()] = part.file_size
        self.limits.check("unpacked_mb", sum(self._unpacked.values()))
        self.limits.check_packing(part.compress_size, part.file_size)
        return self.archive.open(part)

    @cached_property
    def streams(self) -> frozenset[str]:
        """The lower-case names of an OLE file's top-level streams. Empty for other files."""
        if not self.data.startswith(_OLE):
            return frozenset()
        names = frozenset(path[0].lower() for path in self._ole.listdir() if len(path) == 1)
        if not names:
            raise damaged("its OLE directory is missing")
        return names

    def has_stream(self, path: str) -> bool:
        return bool(self._ole.exists(path))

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
                return Source(plain.getvalue(), limits=self.limits)
        raise locked(self.password)

    def gunzipped(self) -> "Source":
        """The EMF of an EMZ. It is measured before it is kept, since gzip's stated size may be false."""
        size = 0
        try:
            with GzipFile(fileobj=BytesIO(self.data)) as stream:
                while chunk := stream.read(MB):
                    size += len(chunk)
                    self.limits.check("unpacked_mb", size)
                    self.limits.check_packing(len(self.data), size)
        except (OSError, EOFError, zlib.error) as error:
            raise damaged("the EMZ cannot be unpacked") from error
        return Source(decompress(self.data), limits=self.limits)


def open_source(path: Path, password: str | None = None, limits: Limits = LIFTED) -> Source:
    """Give the limits, unless the file has passed them already."""
    if path.name.startswith(_LOCK_PREFIXES):
        raise DocumentError("this is an Office lock file, not a document", "load the document it belongs to")
    source = Source(_read(path, limits), password, limits)
    if not source.data:
        raise DocumentError("the file is empty", "download or save it again")
    if _is_emz(source.data):
        return source.gunzipped()
    return source.decrypted() if "encryptedpackage" in source.streams else source


@contextmanager
def reported(file: str = "") -> Iterator[None]:
    """Turns whatever a reader raises into an error of the document."""
    try:
        yield
    except DocumentError as error:
        raise type(error)(error.cause, error.remedy, file, error.place, error.cell) from error
    except (ImportError, MemoryError):
        raise  # no fault of the document
    except Exception as error:  # parsers raise almost anything on malformed input
        fault = damaged(str(error) or type(error).__name__)
        if isinstance(error, RecursionError) or "Excessive depth" in str(error):  # the latter is libxml2's
            fault = too_deep()
        raise DocumentError(fault.cause, fault.remedy, file) from error


def damaged(detail: str) -> DocumentError:
    return DocumentError(f"the file is truncated or damaged ({detail[:200]})", "download or save it again")


def too_deep() -> DocumentError:
    """Beyond what a parser can take, whatever `limits.nesting` says."""
    return DocumentError("the content is nested too deep to be read", "open it and save it again")


def encrypted() -> DocumentError:
    return DocumentError("the file is encrypted", "save a copy without a password")


def locked(password: str | None) -> DocumentError:
    """The error for an encrypted file that the right password would open."""
    if password:
        return DocumentError("the file is encrypted, and the password given does not open it", "check it")
    return DocumentError("the file is encrypted", "give its password with --password or STATLOAD_PASSWORD")


def is_emf(data: bytes) -> bool:
    return data.startswith(b"\1\0\0\0") and data[40:44] == b" EMF"


def _is_emz(data: bytes) -> bool:
    try:
        return data.startswith(_GZIP) and is_emf(zlib.decompressobj(wbits=31).decompress(data[:MB], 44))
    except zlib.error:
        return False


def _read(path: Path, limits: Limits) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise DocumentError("this is a folder or a device, not a file")
        limits.check("file_mb", status.st_size)
        return path.read_bytes()
    except FileNotFoundError as error:
        raise DocumentError("the file does not exist", "check the path") from error
    except OSError as error:
        raise DocumentError(f"the file cannot be read ({error.strerror})") from error
