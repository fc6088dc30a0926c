"""Conversion by LibreOffice, for the DOC files that statload cannot read itself."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from loader.errors import DocumentError

TIME_LIMIT = 180.0  # seconds
_REMEDY = "save it as DOCX"
_USUAL_PLACES = (
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    r"C:\Program Files\LibreOffice\program\soffice.exe",
)
# No macros, and nothing that a document links to is fetched.
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Common/Security/Scripting">
<prop oor:name="DisableMacrosExecution"><value>true</value></prop>
<prop oor:name="DisableActiveContent"><value>true</value></prop>
<prop oor:name="BlockUntrustedRefererLinks"><value>true</value></prop>
</item>
</oor:items>
"""


def to_docx(data: bytes, kind: str, why: str) -> bytes:
    """`kind` names LibreOffice's import filter. `why` begins the message if it fails."""
    program = next(filter(None, map(shutil.which, ("soffice", "libreoffice", *_USUAL_PLACES))), None)
    if program is None:
        raise DocumentError(f"{why}, and LibreOffice is not installed", f"install LibreOffice, or {_REMEDY}")
    with TemporaryDirectory(prefix="statload-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        profile = folder / "profile"  # its own, or it would hand the job to a LibreOffice already running
        (profile / "user").mkdir(parents=True)
        (profile / "user" / "registrymodifications.xcu").write_text(_SETTINGS, encoding="utf-8")
        (folder / "document.doc").write_bytes(data)
        options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--norestore"]
        try:
            _run([program, *options, f"--infilter={kind}", "--convert-to", "docx", "document.doc"], folder)
            return (folder / "document.docx").read_bytes()  # the exit status is 0 even without it
        except subprocess.TimeoutExpired as error:
            cause = f"{why}, and LibreOffice did not convert it in {TIME_LIMIT:g} seconds"
            raise DocumentError(cause, _REMEDY) from error
        except OSError as error:
            raise DocumentError(f"{why}, and LibreOffice could not convert it", _REMEDY) from error


def _run(command: list[str], folder: Path) -> None:
    null = subprocess.DEVNULL
    environment = os.environ | {"TMPDIR": str(folder)}
    with _process_group() as group:
        process = subprocess.Popen(
            command, cwd=folder, env=environment, stdin=null, stdout=null, stderr=null, process_group=group
        )
        try:
            process.wait(TIME_LIMIT)
        finally:
            if sys.platform == "win32" and process.returncode is None:
                subprocess.run(
                    ["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True, check=False
                )
            process.kill()
            process.wait()


@contextmanager
def _process_group() -> Iterator[int | None]:
    """`soffice` only launches the real program. The group dies on leaving, or with this process."""
    if sys.platform == "win32":
        yield None
        return
    with subprocess.Popen(
        ["/bin/sh", "-c", "read _; kill -9 0"], stdin=subprocess.PIPE, process_group=0
    ) as guard:
        yield guard.pid
