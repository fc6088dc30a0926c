"""The real command, halted before each step of its write transactions, so that a fault can strike there."""

import multiprocessing
import os
import signal
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from subprocess import CompletedProcess

import psutil

import tests.support.commands  # noqa: F401 (sets up the fork server)

PATIENCE = 120  # seconds; only a hang takes that long
FACTS = "the next table's facts"


class Command:
    """The leader of a session of its own, as under a shell. Its steps are SQL statements, and `FACTS`."""

    def __init__(self, *arguments, cwd, migrations=None):
        context = multiprocessing.get_context("forkserver")
        self._scratch = tempfile.TemporaryDirectory()
        self._outputs = [Path(self._scratch.name, name) for name in ("stdout", "stderr")]
        for output in self._outputs:
            output.touch()
        self._pipe, far_end = context.Pipe()
        running = (list(map(str, arguments)), cwd, dict(os.environ), *self._outputs)
        self._process = context.Process(target=_run, args=(far_end, migrations, self._scratch.name, running))
        self._process.start()
        far_end.close()
        self.pid, self.steps, self._halted = self._process.pid, [], False

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for member in self.family():
            with suppress(psutil.NoSuchProcess):
                member.kill()
        self._process.join()
        self._scratch.cleanup()

    def resume(self):
        if self._halted:
            self._halted = False
            with suppress(OSError):
                self._pipe.send(None)

    def advance(self):
        """To its next step. False if it has ended instead."""
        self.resume()
        assert self._pipe.poll(PATIENCE), f"it hangs after {self.steps[-1:]}"
        with suppress(EOFError, OSError):
            self.steps.append(self._pipe.recv())
            self._halted = True
        return self._halted

    def reach(self, step):
        """Halts it before the step that has this number, from 0, or the next that begins with this text."""
        while self.advance():
            if len(self.steps) > step if isinstance(step, int) else self.steps[-1].startswith(step):
                return
        raise AssertionError(f"it ended before {step}: {self.result()}")

    def press_ctrl_c(self):
        os.killpg(self.pid, signal.SIGINT)

    def finish(self):
        while self.advance():
            pass
        return self.result()

    def result(self):
        self._process.join(PATIENCE)
        assert self._process.exitcode is not None, "it hangs"
        wait_until(lambda: not self.family())
        return CompletedProcess(
            [], self._process.exitcode, *(each.read_text("utf-8") for each in self._outputs)
        )

    def stderr(self):
        return self._outputs[1].read_text("utf-8")

    def family(self):
        """Itself and its workers, orphaned or not."""
        members = []
        for process in psutil.process_iter():
            with suppress(OSError, psutil.Error):
                if os.getsid(process.pid) == self.pid and process.status() != psutil.STATUS_ZOMBIE:
                    members.append(process)
        return members


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def _run(pipe, migrations, scratch, running):
    from loader.writer.database import Database
    from loader.writer.load import contents
    from loader.writer.schema import migrate
    from tests.support import warm_start

    def halt(step):
        pipe.send(step)
        pipe.recv()

    def halting_facts(*arguments, blocks=contents._facts):
        for block in blocks(*arguments):
            yield block
            halt(FACTS)

    os.setsid()
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a job in the background inherits SIG_IGN
    tempfile.tempdir = scratch
    contents._facts, Database.transaction = halting_facts, _halting(Database.transaction, halt)
    if migrations:
        migrate.shipped = lambda _: migrations
    warm_start.run(*running)


def _halting(transaction, halt):
    from sqlalchemy import event

    def before(connection, cursor, statement, *_):
        halt(statement.strip())

    @contextmanager
    def halting(database, purpose):
        with transaction(database, purpose) as connection:
            if purpose not in ("load", "migrate", "publish"):
                yield connection
                return
            if connection.dialect.name == "sqlite":  # so that, as in a large load, pages reach the disk early
                connection.exec_driver_sql("PRAGMA cache_size = 1")
            event.listen(connection, "before_cursor_execute", before)
            try:
                yield connection
            finally:
                event.remove(connection, "before_cursor_execute", before)
            halt("COMMIT")

    return halting
