"""What the commands tell a person: a line for each file left out, progress, and the summary."""

import sys
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, Self

from loader.results import Listener, LoadResult, PublishResult, ReportResult

if TYPE_CHECKING:
    import rich.progress


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def complain(line: str) -> None:
    print(printable(line), file=sys.stderr)


class Complaints(Listener):
    exit_status = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        pass

    def done(self, result: ReportResult) -> None:
        if result.status == "failed":
            self.exit_status = 1
        if result.message:
            complain(f"{result.status}: {result.file}: {result.message}")

    def warn(self, message: str) -> None:
        complain(f"warning: {message}")

    def renamed(self, old: str, new: str) -> None:
        complain(f"renamed: {old} is now {new}")

    def moved(self, lines: Sequence[str]) -> None:
        for line in lines:
            complain(line)


class Troubles(Complaints):
    """Only what a person should act on, since cron mails every line."""

    def done(self, result: ReportResult) -> None:
        if result.status == "failed":
            super().done(result)

    def gone(self, file: str, message: str) -> None:
        complain(f"missing: {file}: {message}")


class Progress(Complaints):
    """Adds a bar, on a terminal only."""

    _bar: "rich.progress.Progress | None" = None

    def __exit__(self, *_: object) -> None:
        if self._bar:
            self._bar.stop()

    def begin(self, files: int) -> None:
        if not sys.stderr.isatty():
            return
        from rich import console, progress

        columns = ("Loading", progress.BarColumn(), progress.MofNCompleteColumn(), "files")
        terminal = console.Console(stderr=True, soft_wrap=True, markup=False, highlight=False)
        # With no thread to refresh it, the workers can start as forks.
        self._bar = progress.Progress(*columns, console=terminal, transient=True, auto_refresh=False)
        self._bar.add_task("", total=files)
        self._bar.start()

    def done(self, result: ReportResult) -> None:
        super().done(result)
        if self._bar:
            self._bar.update(self._bar.task_ids[0], advance=1, refresh=True)


def summary(result: LoadResult) -> str:
    reports = result.reports
    statuses = Counter(report.status for report in reports)
    lines = {"Files": ", ".join(f"{count:,} {status}" for status, count in statuses.most_common()) or "none"}
    if statuses["loaded"]:
        findings = sum((Counter(report.findings) for report in reports), Counter())
        kinds = ", ".join(f"{count:,} {kind}" for kind, count in findings.most_common())
        ignored, unread = sum(report.ignored for report in reports), sum(report.unread for report in reports)
        lines["Tables"] = f"{sum(report.tables for report in reports):,}"
        lines["Values"] = f"{result.stored:,} stored, {ignored:,} ignored, {unread:,} unread"
        if result.doubted:
            lines["Doubted"] = f"{result.doubted:,} of the stored values; the column `doubt` says why"
        lines["Findings"] = f"{findings.total():,} ({kinds})" if findings else "0"
    return "\n".join(f"{name:<9}{text}" for name, text in lines.items()) + "".join(
        f"\nTarget   {printable('; '.join(map(str.strip, published_lines(each))))}"
        for each in result.published
    )


def published_lines(result: PublishResult) -> list[str]:
    rows = f"{result.inserted:,} rows inserted, {result.updated:,} updated, {result.deleted:,} deleted"
    return [
        f"{result.table}: {rows}, {result.unchanged:,} unchanged",
        *(f"  values {remark}: {count:,}" for remark, count in result.remarks.items()),
        *(f"  values left out, {reason}: {count:,}" for reason, count in result.left_out.items()),
    ]
