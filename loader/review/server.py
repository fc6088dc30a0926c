"""Serving the application on loopback."""

import errno
import socket
import sys

import uvicorn

from loader.errors import ConfigError
from loader.project import Project
from loader.review.app import create_app


def listen(port: int) -> socket.socket:
    """Port 0 is any free one."""
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        cause = "is in use" if error.errno == errno.EADDRINUSE else "is not open to this user"
        raise ConfigError(f"port {port} {cause}", "choose another with --port, or --port 0 for any") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each page's body waits 40 ms
    return listener


def address(listener: socket.socket) -> str:
    return "http://{}:{}".format(*listener.getsockname())


def server_for(project: Project) -> uvicorn.Server:
    # While a thread reads a report, a page waits this long after each of its many calls to the database.
    sys.setswitchinterval(0.0005)
    app = create_app(project)
    app.state.inbox.prepare()
    config = uvicorn.Config(
        app,
        log_level="warning",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
    )
    return uvicorn.Server(config)
