"""Small projects, archives and web servers for the tests."""

import os
import threading
import time
import zipfile
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import yaml

import loader


def configure(folder, *sources, **keys):
    (folder / "mappings").mkdir(parents=True, exist_ok=True)
    said = {"settle": 0, "sources": list(sources), **keys}
    (folder / "config.yaml").write_text(yaml.safe_dump(said, allow_unicode=True, sort_keys=False), "utf-8")
    return folder / "config.yaml"


def run(config, db=None, **options):
    return {report.report: report.status for report in loader.run(db, config=config, **options).reports}


def age(path, seconds=3600):
    os.utime(path, (time.time() - seconds,) * 2)


def archive(path, members, encoding=None):
    """With an encoding, the names are written in it unmarked, as Windows archivers do."""

    class Member(zipfile.ZipInfo):
        def _encodeFilenameFlags(self):
            return self.filename.encode(encoding), self.flag_bits

    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as target:
        for name, content in members.items():
            target.writestr((Member if encoding else zipfile.ZipInfo)(name), content)
    return path


@contextmanager
def serving(answer, tls=None):
    """On loopback. `answer(request)` gives a status, headers and a body. Yields its URL and the requests."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self)
            self.status, headers, body = answer(self)
            self.send_response(self.status)
            for name, value in {"Content-Length": len(body), **headers}.items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http{'s' if tls else ''}://127.0.0.1:{server.server_port}", requests
        finally:
            server.shutdown()
