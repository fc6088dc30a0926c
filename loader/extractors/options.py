"""What a person can say about how a document is read."""

from dataclasses import dataclass, field

from loader.layout import Area
from loader.layout.settings import Settings
from loader.limits import DEFAULTS, Limits


@dataclass(frozen=True, slots=True)
class ReadingOptions:
    password: str | None = field(default=None, repr=False)
    layout: Settings = field(default_factory=Settings)
    areas: tuple[Area, ...] = ()
    jobs: int = 1  # processes to share its pages among
    limits: Limits = DEFAULTS
    language: str | None = None  # as a user gives it; None leaves it to be detected
    ocr: tuple[str, ...] = ()  # Tesseract's names of the languages to recognise; none for the usual ones
