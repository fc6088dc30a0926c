"""Reports' ids, and URLs without their secrets."""

import re
from pathlib import PurePosixPath

from loader.project.config import PLACEHOLDER, Source

_USER = re.compile(r"(?<=://)[^/?#]*@")
_SECRET = re.compile(
    r"(?i)([?&;][\w.-]*(?:pass(?:word|wd)?|pwd|token|secret|sig|signature|credential|auth|(?:api|access).?key)=)[^&#]*"
)


def public_url(url: str) -> str:
    """The URL without its secrets. Give it as the config spells it, so that a `${NAME}` stays a name."""
    return _SECRET.sub(r"\1***", _USER.sub("", url))


def location(source: Source) -> str:
    """What tells one source from another."""
    return source.path or public_url(source.url or "")


def report_id(template: str | None, label: str, inner: str) -> str:
    """`inner` is the path within the source, and is empty for a source that is one file."""
    if template is None:
        return label
    if not PLACEHOLDER.search(template):
        return f"{template.rstrip('/')}/{inner}" if inner else template
    path = PurePosixPath(inner or PurePosixPath(label.partition("?")[0]).name)
    parts = {"path": str(path), "folder": "/".join(path.parts[:-1]), "name": path.name, "stem": path.stem}
    return re.sub("/+", "/", PLACEHOLDER.sub(lambda match: parts[match[1]], template)).strip("/") or label
