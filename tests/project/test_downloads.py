import ssl
import threading
from base64 import b64encode

import pytest
import trustme

import loader
from loader.project import downloads
from tests.support.commands import harvest, statload
from tests.support.projects import archive, configure, run, serving


@pytest.fixture
def book(tmp_path_factory, monkeypatch):
    monkeypatch.setattr(downloads, "_FIRST_PAUSE", 0)
    return harvest(tmp_path_factory.mktemp("served") / "book.xlsx").read_bytes()


def failure(config):
    (report,) = loader.run(config=config).failed
    return report.message


@pytest.mark.parametrize(
    ("header", "ask"), [("ETag", "If-None-Match"), ("Last-Modified", "If-Modified-Since")]
)
def test_an_unchanged_url_is_not_fetched_again(tmp_path, book, header, ask):
    mark = "Mon, 01 Mar 2021 00:00:00 GMT"

    def answer(request):
        return (304, {}, b"") if request.headers[ask] == mark else (200, {header: mark}, book)

    with serving(answer) as (address, requests):
        config = configure(tmp_path, {"url": f"{address}/get?n=1", "id": "a"})
        assert [run(config)["a"], run(config)["a"]] == ["loaded", "unchanged"]
        mark, book = "Tue, 02 Mar 2021 00:00:00 GMT", harvest(tmp_path / "new.xlsx", 1.5).read_bytes()
        assert run(config) == {"a": "loaded"}
    assert [request.status for request in requests] == [200, 304, 200]


def test_passing_faults_are_retried_and_an_archive_is_opened(tmp_path, book):
    packed = archive(tmp_path / "a.zip", {"Зерно.xlsx": book}, "cp1251").read_bytes()
    cut = (200, {"Content-Length": len(packed)}, packed[:99])
    answers = [(503, {}, b""), cut, (302, {"Location": "/real"}, b""), (200, {}, packed)]
    with serving(lambda _: answers.pop(0)) as (address, _):
        assert run(configure(tmp_path, {"url": f"{address}/a", "id": "a"})) == {"a/Зерно.xlsx": "loaded"}


@pytest.mark.parametrize(("status", "tries"), [(500, 3), (404, 1)])
def test_retries_are_bounded_and_the_values_stay(tmp_path, book, status, tries):
    answers = [(200, {}, book)]
    with serving(lambda _: answers.pop() if answers else (status, {}, b"")) as (address, requests):
        config = configure(tmp_path, {"url": f"{address}/a.xlsx"}, http={"retries": 2})
        run(config)
        assert f"answered {status}" in failure(config)
    assert (len(requests), len(loader.observations(config=config))) == (1 + tries, 6)


def test_a_silent_server_times_out(tmp_path):
    over = threading.Event()
    with serving(lambda _: (over.wait(60), (200, {}, b""))[1]) as (address, _):
        config = configure(tmp_path, {"url": address}, http={"timeout": 0.1, "retries": 0})
        assert "no answer within 0.1 s" in failure(config)
        over.set()


def test_a_private_authority_needs_its_bundle(tmp_path, book):
    authority, tls = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(tls)
    with serving(lambda _: (200, {}, book), tls) as (address, _):
        source = {"url": f"{address}/a.xlsx", "id": "a"}
        assert "http.ca_bundle" in failure(configure(tmp_path, source))
        config = configure(tmp_path, source, http={"ca_bundle": "ca.pem"})
        with pytest.raises(loader.ConfigError, match=r"line \d+: the CA bundle"):
            run(config)
        authority.cert_pem.write_to_path(tmp_path / "ca.pem")
        assert run(config) == {"a": "loaded"}


def test_a_password_is_sent_but_never_printed_or_stored(tmp_path, book, monkeypatch):
    monkeypatch.setenv("TICKET", "hunter2")
    with serving(lambda r: (200, {}, book) if "good" in r.path else (401, {}, b"")) as (address, requests):
        address = address.replace("://", "://me:hunter2@")
        urls = f"{address}/good.xlsx?token=hunter2&t=${{TICKET}}", f"{address}/bad.xlsx"
        config = configure(tmp_path, *({"url": url} for url in urls))
        done = [statload(*command, cwd=tmp_path) for command in (["run", "--verbose"], ["status"])]
    assert requests[0].headers["Authorization"] == f"Basic {b64encode(b'me:hunter2').decode()}"
    assert requests[0].path == "/good.xlsx?token=hunter2&t=hunter2"
    printed = "".join(each.stdout + each.stderr for each in done)
    assert "401" in printed and "1 loaded" in printed and "hunter2" not in printed
    files = [file for file in tmp_path.rglob("*") if file.is_file()]
    assert [file for file in files if b"hunter2" in file.read_bytes()] == [config]
