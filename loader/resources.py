"""Where the shipped schema/, mappings/ and migrations/ folders are, and which extras are installed."""

from importlib.util import find_spec
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
SHIPPED_SETTINGS = ("atlas.yaml", "weights.yaml")  # the files of mappings/ that are no rule packs


def shipped(folder: str) -> Path:
    """A wheel carries the folder inside the package; a checkout keeps it beside the package."""
    packaged = _PACKAGE / "_data" / folder
    return packaged if packaged.is_dir() else _PACKAGE.parent / folder


def shipped_packs() -> list[Path]:
    """The rule packs of every language and country, in the order of their precedence."""
    return sorted(shipped("mappings").glob("*/**/*.yaml"))


def shipped_weights() -> Path:
    """What each piece of evidence counts for."""
    return shipped("mappings") / "weights.yaml"


def has_ocr_packages() -> bool:
    return all(map(find_spec, ("cv2", "numpy", "onnxruntime", "rapidocr", "wordfreq")))
