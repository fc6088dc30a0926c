"""Bringing the tables of one database up to date, in one transaction."""

from collections.abc import Mapping

from loader.errors import DatabaseError, StatloadError
from loader.writer.database import Database
from loader.writer.targets.access import Access
from loader.writer.targets.ledger import Claim, LedgerEntry, read_ledger, save_entries
from loader.writer.targets.plan import Plan
from loader.writer.targets.wanted import Wanted

Entries = dict[str, dict[str, LedgerEntry]]  # by target, and by the key of the row

_TRIES = 3


class Filling:
    """The two databases may be one, so their transactions never overlap."""

    def __init__(self, own: Database, office: Database, tables: Mapping[str, Wanted]) -> None:
        """`tables` are by their names in the ledger. They are compared now, and nothing is written yet."""
        self._own, self._office, self._tables = own, office, tables
        with own.transaction("snapshot") as connection:
            self._ledgers = {target: read_ledger(connection, target) for target in tables}
        with office.transaction("snapshot") as connection:
            self.plans = {
                target: Plan(Access(connection, wanted), wanted, self._ledgers[target])
                for target, wanted in tables.items()
            }

    def carry_out(self) -> None:
        for _ in range(_TRIES):
            if not any(plan.edits for plan in self.plans.values()) or self._write():
                self._save(
                    {t: {k: LedgerEntry(c) for k, c in plan.claims.items()} for t, plan in self.plans.items()}
                )
                return
        cause = "another program keeps changing the rows that are to be published"
        raise DatabaseError(cause, "try again when it has finished", self._office.name)

    def _write(self) -> bool:
        """False, with new plans and nothing written, if the tables have changed since they were compared."""
        before = {
            t: {k: LedgerEntry(claim) for k, claim in plan.held.items()} for t, plan in self.plans.items()
        }
        announced = self._intentions()
        self._save(announced)
        is_committing = False
        try:
            with self._office.transaction("publish") as connection:
                for target, wanted in self._tables.items():
                    access = Access(connection, wanted)
                    access.lock()
                    self.plans[target] = Plan(access, wanted, _filled(before[target]))
                if self._intentions() == announced:
                    for plan in self.plans.values():
                        plan.carry_out()
                    is_committing = True
        except StatloadError:
            if not is_committing:  # or else only the table can tell, as after a kill
                self._save(before)
            raise
        if not is_committing:
            self._save(before)
        return is_committing

    def _intentions(self) -> Entries:
        return {
            target: {key: LedgerEntry(plan.held[key], plan.claims[key] or Claim({})) for key in plan.edits}
            for target, plan in self.plans.items()
        }

    def _save(self, entries: Entries) -> None:
        """Those that differ from the ledger, so that a publish with nothing to do writes nothing."""
        news = {
            target: {
                key: entry
                for key, entry in own.items()
                if entry != self._ledgers[target].get(key, LedgerEntry())
            }
            for target, own in entries.items()
        }
        if any(news.values()):
            with self._own.transaction("publish") as connection:
                for target, own in news.items():
                    save_entries(connection, target, own)
            for target, own in news.items():
                self._ledgers[target] |= own


def _filled(entries: Mapping[str, LedgerEntry]) -> dict[str, LedgerEntry]:
    return {key: entry for key, entry in entries.items() if entry.written}
