"""The Tesseract program, given many lines at one start."""

import os
import shutil
import subprocess
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import cv2

from loader.errors import DocumentError
from loader.extractors.scans.cleaning import Pixels
from loader.extractors.scans.requirements import USUAL_LANGUAGES

_PACKAGES = "tesseract-ocr tesseract-ocr-rus tesseract-ocr-eng"
_SECONDS = 300
_LINE, _RAW_LINE = "7", "13"  # its modes: the first finds the base line itself, but may drop a lone digit
_WORD = "5"  # the level of a row of its table


class Read(NamedTuple):
    """A word, and where it stands along its line."""

    text: str
    confidence: float
    x0: float = 0
    x1: float = 0


def program() -> str:
    """Its path. Raises DocumentError unless it has both languages."""
    path = shutil.which("tesseract")
    if not path:
        raise DocumentError("scans need Tesseract", f"install it (on Debian: apt install {_PACKAGES})")
    if missing := [name for name in USUAL_LANGUAGES if not has_data(name)]:
        packages = " ".join(f"tesseract-ocr-{name}" for name in missing)
        raise DocumentError(
            f"Tesseract has no data for {' and '.join(missing)}",
            f"install it (on Debian: apt install {packages})",
        )
    return path


def has_data(language: str) -> bool:
    path = shutil.which("tesseract")
    return path is not None and language in _installed(path, os.getenv("TESSDATA_PREFIX"))


def read_lines(lines: Sequence[Pixels], language: str, alphabet: str, raw: bool) -> list[list[Read]]:
    """The words of each picture, which shows one line."""
    found: list[list[Read]] = [[] for _ in lines]
    if not lines:
        return found
    pages = cv2.imencodemulti(".tif", lines, (cv2.IMWRITE_TIFF_COMPRESSION, 1))[1]
    command = [
        program(),
        "stdin",
        "stdout",
        "-l",
        language,
        "--psm",
        _RAW_LINE if raw else _LINE,
        "--oem",
        "1",
    ]
    settings = ["tessedit_create_tsv=1", "tessedit_do_invert=0", "user_defined_dpi=300"]
    if alphabet:
        settings.append(f"tessedit_char_whitelist={alphabet} ")
    for setting in settings:
        command += ["-c", setting]
    for row in _run(command, pages.tobytes()).splitlines():
        if row.startswith(_WORD):
            _, page, _, _, _, _, left, _, width, _, confidence, text = row.split("\t")
            if text.strip():
                word = Read(text.strip(), float(confidence) / 100, int(left), int(left) + int(width))
                found[int(page) - 1].append(word)
    return found


@cache
def _installed(path: str, _folder: str | None) -> list[str]:
    return _run([path, "--list-langs"], b"").split()


def _run(command: list[str], given: bytes) -> str:
    alone = os.environ | {"OMP_THREAD_LIMIT": "1"}  # its threads spin, and pages have processes of their own
    try:
        done = subprocess.run(command, input=given, capture_output=True, timeout=_SECONDS, env=alone)
    except subprocess.TimeoutExpired:
        raise DocumentError(f"Tesseract took more than {_SECONDS} seconds over the page") from None
    except OSError as error:
        raise DocumentError(f"Tesseract cannot be started: {error.strerror}", "install it again") from None
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().splitlines() or [f"exit {done.returncode}"]
        raise DocumentError(f"Tesseract failed: {said[-1]}", "version 4.1 or later is needed")
    return done.stdout.decode(errors="replace")
