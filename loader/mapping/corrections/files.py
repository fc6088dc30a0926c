"""Reading corrections files, and telling which report each correction is for."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from unicodedata import normalize

from loader.errors import ConfigError
from loader.mapping.corrections.model import Correction, CorrectionsFile, Filed
from loader.mapping.corrections.report import ReportCorrections
from loader.mapping.paths import is_report
from loader.yamlfile import did_you_mean, error_at, read_yaml


@dataclass(frozen=True, slots=True)
class Corrections:
    entries: tuple[Filed, ...] = ()

    def for_report(self, report_id: str, file: str) -> ReportCorrections:
        return ReportCorrections(tuple(e for e in self.entries if _is_for(e.fix, report_id, file)))

    def strays(self, known: Mapping[str, str]) -> list[ConfigError]:
        """Warnings on the corrections that name no report, or several. `known` gives each id's file."""
        warnings = []
        for fix, file, number in self.entries:
            named = sorted(report for report, path in known.items() if _is_for(fix, report, path))
            if len(named) > 1 and not fix.table:
                cause = f"'{fix.report}' names {len(named)} reports, such as {named[0]} and {named[1]}"
                remedy = "give the id, or more of the path"
            elif not named:
                depth = fix.report.count("/") + 1
                ends = ("/".join(name.split("/")[-depth:]) for pair in known.items() for name in pair)
                cause, remedy = f"there is no report '{fix.report}'", did_you_mean(fix.report, ends)
                if "*" in fix.report and not fix.table:
                    remedy = "to correct several editions, give `table` in place of `place` and `cell`"
            else:
                continue
            warnings.append(error_at(file, ("corrections", number, "report"), cause, remedy))
        return warnings


def load_corrections(files: Iterable[Path]) -> Corrections:
    entries = (
        Filed(fix, file, number)
        for file in dict.fromkeys(files)
        for number, fix in enumerate(read_yaml(file, CorrectionsFile).corrections)
    )
    return Corrections(tuple(entries))


def _is_for(fix: Correction, report_id: str, file: str) -> bool:
    """A standing correction may also name a folder of the id, and use *."""
    if not fix.table:
        return names(fix.report, report_id, file)
    pattern, own = _plain(fix.report).rstrip("/"), normalize("NFC", report_id)
    end = "/".join(normalize("NFC", file).split("/")[-pattern.count("/") - 1 :])
    return is_report(pattern, own) or is_report(f"{pattern}/*", own) or is_report(pattern, end)


def _plain(name: str) -> str:
    return normalize("NFC", name).replace("\\", "/").removeprefix("./").lstrip("/")


def names(name: str, report_id: str, file: str) -> bool:
    """Whether it is the report's id, or the end of its id or path."""
    ending = f"/{_plain(name)}"
    return any(normalize("NFC", f"/{whole}").endswith(ending) for whole in (report_id, file))


def name_for(report_id: str, known: Mapping[str, str]) -> str:
    """A `report` that fits no other: the id, unless another ends alike. `known` gives their files."""
    parts = known[report_id].split("/")
    ends = [report_id, *("/".join(parts[-depth:]) for depth in range(1, len(parts) + 1))]
    others = [(other, file) for other, file in known.items() if other != report_id]
    return next((name for name in ends if not any(names(name, *other) for other in others)), report_id)
