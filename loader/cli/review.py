"""`statload review`."""

from contextlib import suppress
from importlib.util import find_spec
from typing import Annotated

import typer

from loader.cli.options import Config, Db
from loader.errors import ConfigError, install

_EXTRA = ("fastapi", "jinja2", "python_multipart", "uvicorn")


def review(
    db: Db = None,
    port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, help="The port; 0 takes any free one.")
    ] = 8765,
    config: Config = None,
) -> None:
    """Serve the review page on this computer: see what was read, mend it and map it."""
    if missing := [name for name in _EXTRA if not find_spec(name)]:
        cause = f"the review page needs {', '.join(missing)}"
        raise ConfigError(cause, install("review"))
    from loader.project import open_project
    from loader.review.server import address, listen, server_for
    from loader.writer.load.store import open_store

    project = open_project(config, db)
    with open_store(project.db, create=False):  # a wrong database is told here, and not in the browser
        pass
    with listen(port) as listener, suppress(KeyboardInterrupt):
        server = server_for(project)
        print(f"Open {address(listener)} in a browser. Ctrl-C stops the server.", flush=True)
        server.run([listener])
