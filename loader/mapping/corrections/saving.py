"""Writing and removing corrections in a file that people also edit."""

from pathlib import Path

from loader.mapping.corrections.areas import overlap
from loader.mapping.corrections.model import Correction, CorrectionsFile
from loader.mapping.yaml_editor import Fields, YamlEditor

_KEY = "corrections"


def save_correction(file: Path, fix: Correction) -> None:
    """Adds it, or replaces the one it would contradict. Comments stay, and the file is never half written."""
    editor = YamlEditor(file, CorrectionsFile)
    for index, old in enumerate(editor.said.corrections):
        if replaces(fix, old):
            editor.update(_KEY, index, _fields(old), _merged(old, fix))
            break
    else:
        editor.append(_KEY, [(_fields(fix), "")], one_line=False)
    editor.save()


def remove_correction(file: Path, number: int) -> None:
    """`number` is its index in the file."""
    editor = YamlEditor(file, CorrectionsFile)
    editor.remove(_KEY, [number])
    editor.save()


def replaces(new: Correction, old: Correction) -> bool:
    """Whether the two would contradict each other, so that the old one must go."""
    if new.area and old.area:
        return (new.report, new.place) == (old.report, old.place) and overlap(new.area, old.area)
    apart = new.kind == "table" and not (new.skip or old.skip or new.actions.keys() & old.actions.keys())
    return (new.report, new.target) == (old.report, old.target) and not apart


def _fields(fix: Correction) -> Fields:
    return fix.model_dump(exclude_defaults=True)


def _merged(old: Correction, new: Correction) -> Fields:
    """The fields of the entry after the change. A table keeps its other fixes, and a cell does not."""
    keeps_actions = new.kind == "table" and not (new.skip or old.skip)
    kept = {key: value for key, value in _fields(old).items() if keeps_actions or key not in old.actions}
    return kept | _fields(new)
