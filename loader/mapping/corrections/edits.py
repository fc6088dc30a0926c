"""One edit of a report's corrections: what it adds, and what has to give way."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from loader.mapping.corrections.model import Correction, Filed, position
from loader.mapping.corrections.saving import remove_correction, replaces, save_correction
from loader.saving import restored_on_failure


class Edit(NamedTuple):
    file: Path  # that takes the new correction
    fix: Correction | None
    old: tuple[Filed, ...] = ()  # replaced or removed

    @property
    def files(self) -> list[Path]:
        return list(dict.fromkeys([self.file, *(entry.file for entry in self.old)]))

    def apply(self, copies: Mapping[Path, Path] | None = None) -> None:
        """Makes the edit in the files, or in their copies.

        A correction is rewritten where it stands, if it can be.
        """
        copies, fix = copies or {}, self.fix
        kept = next((e for e in self.old if fix and e.file == self.file and replaces(fix, e.fix)), None)
        for entry in sorted(self.old, key=lambda entry: -entry.number):
            if entry is not kept:
                remove_correction(copies.get(entry.file, entry.file), entry.number)
        if fix:
            save_correction(copies.get(self.file, self.file), fix)

    @contextmanager
    def applied(self) -> Iterator[None]:
        """Makes the edit, and undoes it if the block fails."""
        with restored_on_failure(self.files):
            self.apply()
            yield


def adding(fix: Correction, filed: Sequence[Filed], file: Path, same_table: Callable[[Filed], bool]) -> Edit:
    """`filed` are the report's own, however each names it. `file` is used if none of them gives way."""

    def gives_way(entry: Filed) -> bool:
        shared = fix.kind == "table" and fix.actions.keys() & entry.fix.actions.keys()
        named_alike = fix.model_copy(update={"report": entry.fix.report})
        return replaces(named_alike, entry.fix) or bool(shared and same_table(entry))

    old = tuple(filter(gives_way, filed))
    if not old:
        return Edit(filed[-1].file if filed else file, fix)
    keys: dict[str, object] = {"report": old[0].fix.report}
    for other in (entry.fix for entry in old):
        if fix.kind == "table" and not (fix.skip or other.skip):
            keys |= _inherited(fix, other)
    return Edit(old[0].file, fix.model_copy(update=keys), old)


def _inherited(new: Correction, old: Correction) -> dict[str, object]:
    """A table's other fixes stay, with their reason. Only a head that starts elsewhere needs a new cell."""
    keys = {key: value for key, value in old.actions.items() if key not in new.actions}
    if keys and new.reason not in old.reason:
        keys["reason"] = f"{old.reason}; {new.reason}"
    elif keys:
        keys["reason"] = old.reason
    row, old_row = (fix.cell and position(fix.cell)[0] for fix in (new, old))
    return (
        keys if new.moves_base_point and row != old_row else keys | {"cell": old.cell, "expect": old.expect}
    )
