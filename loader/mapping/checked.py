"""Findings that a person has checked. They are listed under `checked` in the corrections files."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from loader.mapping.corrections.files import names
from loader.mapping.corrections.model import Checked, CorrectionsFile
from loader.mapping.yaml_editor import YamlEditor
from loader.records.finding import Finding
from loader.text import tidy
from loader.yamlfile import read_yaml

_QUOTED = 120  # characters of a finding's message, in the comment beside its mark


class Marks:
    def __init__(self, files: Iterable[Path]) -> None:
        self._by_id: dict[str, list[Checked]] = defaultdict(list)
        for file in files:
            for mark in read_yaml(file, CorrectionsFile).checked:
                self._by_id[mark.finding].append(mark)

    def of(self, report: str, file: str, finding: Finding) -> Checked | None:
        own = self._by_id.get(finding.id, ())
        return next((mark for mark in own if names(mark.report, report, file)), None)

    def naming(self, report: str, file: str) -> set[Checked]:
        return {mark for own in self._by_id.values() for mark in own if names(mark.report, report, file)}

    def unchecked(self, report: str, file: str, findings: Iterable[Finding]) -> list[Finding]:
        return [finding for finding in findings if self.of(report, file, finding) is None]


def add_marks(file: Path, report: str, findings: Sequence[Finding], reason: str) -> None:
    document = YamlEditor(file, CorrectionsFile)
    items = []
    for finding in {finding.id: finding for finding in findings}.values():
        mark = Checked(report=report, finding=finding.id, reason=tidy(reason))
        about = tidy(f"{finding.kind} {finding.address}: {finding.message[:_QUOTED]}")
        items.append((mark.model_dump(exclude_defaults=True), "".join(filter(str.isprintable, about))))
    document.append("checked", items)
    document.save()


def remove_marks(files: Iterable[Path], marks: Collection[Checked]) -> None:
    for file in files:
        document = YamlEditor(file, CorrectionsFile)
        document.remove("checked", [n for n, mark in enumerate(document.said.checked) if mark in marks])
        document.save()
