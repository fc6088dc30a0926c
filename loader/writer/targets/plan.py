"""What to do with each row, from what it should hold, what it holds, and what statload wrote in it."""

import json
from collections import Counter
from collections.abc import Collection, Mapping
from hashlib import sha256

from loader.errors import ConfigError
from loader.results import RowChange
from loader.writer.targets.access import Access, Action, Edit, TargetRow
from loader.writer.targets.columns import Stored
from loader.writer.targets.ledger import Claim, LedgerEntry, Written
from loader.writer.targets.wanted import Wanted, WantedCell, WantedRow, described

KEPT = "where the table has a value of its own"
INCOMPLETE = "in rows that lack a value for the NOT NULL column {}"
REPLACED = "written over values that were not statload's"

_AFTERWARDS = ""  # in place of a claim's digest, which can be taken only once the row is written


class Plan:
    """For one table, as one transaction sees it."""

    def __init__(self, access: Access, wanted: Wanted, ledger: Mapping[str, LedgerEntry]) -> None:
        self._access, self._wanted, self._columns = access, wanted, wanted.table.columns
        self.edits: dict[str, Edit] = {}
        self.changes: list[RowChange] = []
        self.held: dict[str, Claim | None] = {}  # the claims that hold now
        self.claims: dict[str, Claim | None] = {}  # and once the edits are made
        self.left_out, self.remarks = Counter(wanted.left_out), Counter(wanted.remarks)
        self.table, self.unchanged = wanted.table.name.name, 0
        keys = dict.fromkeys([*wanted.rows, *ledger])
        rows = access.rows(keys)
        for key in keys:
            if (row := rows.get(key)) is None:
                self.held[key] = None
                self.claims[key] = self._insert(key, wanted.rows[key]) if key in wanted.rows else None
                continue
            self.held[key] = claim = self._settled(ledger.get(key, LedgerEntry()), row)
            cells = wanted.rows[key].cells if key in wanted.rows else {}
            self.claims[key] = self._revise(key, row, cells, claim or Claim({}))

    def carry_out(self) -> None:
        """Makes the edits, and reads them back: a trigger or a policy may have had its say."""
        self._access.apply(self.edits.values())
        rows = self._access.rows(self.edits) if self.edits else {}
        for key, edit in self.edits.items():
            claim, row = self.claims[key], rows.get(key)
            if row is None:
                is_done = edit.action == "delete"
            else:
                is_done = edit.action != "delete" and (not claim or self._intact(claim, row) == claim.cells)
            if not is_done:
                cause = f"the table {self.table} did not keep the {edit.action} of {key}"
                raise ConfigError(cause, "see whether a trigger, a rule or a policy changes it")
            if claim and row and claim.rest == _AFTERWARDS:
                self.claims[key] = claim._replace(rest=_digest(self._rest(row, claim.cells)))

    def _insert(self, key: str, row: WantedRow) -> Claim | None:
        values = dict.fromkeys(self._wanted.fields) | {name: cell.value for name, cell in row.cells.items()}
        if lacking := [name for name in values if values[name] is None and self._columns[name].is_required]:
            self.left_out[INCOMPLETE.format(lacking[0])] += len(row.cells)
            return None
        self._check_insertable(row)
        self._note(key, Edit("insert", row.key | values), {})
        return Claim({name: self._written(name, cell, None) for name, cell in row.cells.items()}, _AFTERWARDS)

    def _check_insertable(self, row: WantedRow) -> None:
        for name, column in () if self._wanted.table.fills_itself else self._columns.items():
            if column.is_required and name not in row.key and name not in self._wanted.fields:
                cause = f"a new row ({described(row.key)}) needs the column {name}, which is NOT NULL"
                raise ConfigError(cause, "give the column a default, or fill it under `fields`")

    def _revise(
        self, key: str, row: TargetRow, cells: Mapping[str, WantedCell], claim: Claim
    ) -> Claim | None:
        ours = self._intact(claim, row)
        if cells and ours == claim.cells and self._is_up_to_date(ours, cells):
            self.unchanged += 1
            return claim
        is_all_ours = self._is_all_ours(claim, row, ours)
        # A column that the config no longer names is left as it is.
        unwanted = [name for name in ours if name in self._wanted.fields and name not in cells]
        values = {name: ours.pop(name).before for name in unwanted}
        stuck = [name for name in unwanted if values[name] is None and self._columns[name].is_required]
        is_spent = bool(stuck or not cells) and ours.keys() <= self._wanted.fields.keys()
        if is_spent and is_all_ours and not self._access.is_referred_to(row):
            self.left_out.update(INCOMPLETE.format(stuck[0]) for _ in cells)
            self._note(key, Edit("delete", dict.fromkeys(claim.cells), row.address), row.values)
            return None
        if stuck:
            where = described(self._wanted.key_of(row.values))
            cause = f"{stuck[0]} is withdrawn for {where}, but it is NOT NULL, and the row has your data"
            raise ConfigError(cause, "allow NULL there, or change or delete that row yourself")
        values |= self._overwrite(row, cells, ours, is_all_ours)
        if values:
            self._note(key, Edit("update", values, row.address), row.values)
        elif cells:
            self.unchanged += 1
        return Claim(ours, _AFTERWARDS if values and is_all_ours else claim.rest) if ours else None

    def _is_up_to_date(self, ours: Mapping[str, Written], cells: Mapping[str, WantedCell]) -> bool:
        return ours.keys() == cells.keys() and all(
            ours[name].value == self._columns[name].spelt(cell.value) for name, cell in cells.items()
        )

    def _overwrite(
        self, row: TargetRow, cells: Mapping[str, WantedCell], ours: dict[str, Written], is_all_ours: bool
    ) -> dict[str, Stored]:
        """The values to write, which it adds to `ours`. One that is there already stays whose it was."""
        values = {}
        for name, cell in cells.items():
            now, spelt = row.values[name], self._columns[name].spelt
            if spelt(now) == spelt(cell.value):
                continue
            is_theirs = name not in ours and now is not None and not is_all_ours
            if is_theirs and not cell.overwrites:
                self.left_out[KEPT] += 1
                continue
            self.remarks[REPLACED] += is_theirs
            before = ours[name].before if name in ours else now if is_theirs else None
            values[name], ours[name] = cell.value, self._written(name, cell, before)
        return values

    def _settled(self, entry: LedgerEntry, row: TargetRow) -> Claim | None:
        """After a kill, the row tells whether the pending claim was committed."""
        written, pending = entry.written or Claim({}), entry.pending
        if pending is None:
            return entry.written
        old = self._intact(written, row)
        cells = old | self._intact(pending, row)
        if cells == old == written.cells:  # it was not
            return entry.written
        # The digest was never taken. Whatever no default explains is the user's.
        rest = self._rest(row, cells)
        if pending.rest == _AFTERWARDS and all(self._columns[name].is_automatic for name in rest):
            return Claim(cells, _digest(rest))
        return Claim(cells, written.rest or (_digest({}) if pending.rest == _AFTERWARDS else None))

    def _intact(self, claim: Claim, row: TargetRow) -> dict[str, Written]:
        """The cells that still hold what statload wrote."""
        return {
            name: cell
            for name, cell in claim.cells.items()
            if name in self._columns and self._columns[name].spelt(row.values[name]) == cell.value
        }

    def _is_all_ours(self, claim: Claim, row: TargetRow, ours: Collection[str]) -> bool:
        """Statload inserted the row, and nobody has put anything in it since."""
        if claim.rest is None or any(cell.before is not None for cell in claim.cells.values()):
            return False
        return claim.rest == _digest(self._rest(row, ours))

    def _rest(self, row: TargetRow, cells: Collection[str]) -> dict[str, Stored]:
        apart = {*cells, *(each.name for each in self._wanted.key)}
        return {name: value for name, value in row.values.items() if value is not None and name not in apart}

    def _written(self, name: str, cell: WantedCell, before: Stored) -> Written:
        return Written(self._columns[name].spelt(cell.value), before)

    def _note(self, key: str, edit: Edit, old: Mapping[str, Stored]) -> None:
        self.edits[key] = edit
        own = self._wanted.key_of({**old, **edit.values})
        cells = {
            name: (self._columns[name].shown(old.get(name)), self._columns[name].shown(new))
            for name, new in edit.values.items()
            if name not in own and (old.get(name), new) != (None, None)
        }
        self.changes.append(RowChange(edit.action, own, cells))

    def count(self, action: Action) -> int:
        return sum(edit.action == action for edit in self.edits.values())


def _digest(values: Mapping[str, Stored]) -> str:
    return sha256(json.dumps(values, sort_keys=True).encode()).hexdigest()[:16]
