"""Proxies, compressed replies, Retry-After and cron, each against its own specification."""

import gzip
import os
import zlib
from datetime import UTC, datetime, timedelta
from email.utils import formatdate
from time import monotonic, time
from types import SimpleNamespace
from zoneinfo import ZoneInfo

import httpx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.errors import DocumentError
from loader.limits import DEFAULTS, Limits
from loader.project import downloads
from loader.project.config import Http
from loader.project.cron import next_time
from loader.project.proxies import is_exempt
from tests.support.commands import harvest
from tests.support.projects import configure, run, serving

TEXT = b"".join(b"%d;%d\n" % (n, n * n) for n in range(3000))
TLS = downloads.trust(None)


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setattr(
        downloads, "time", SimpleNamespace(sleep=(taken := []).append, time=time, monotonic=monotonic)
    )
    return taken


@pytest.fixture
def fetch(tmp_path):
    def get(url, retries=0, limits=DEFAULTS):
        return downloads.download(url, "name", tmp_path, Http(retries=retries), TLS, limits).read_bytes()

    return get


@pytest.mark.parametrize(
    "value", ["ftp://me:hunter2@127.0.0.1:1", "http://127.0.0.1:x", "127.0.0.1:99999", "http://"]
)
def test_an_unusable_proxy_is_named_but_not_quoted(fetch, monkeypatch, value):
    monkeypatch.setenv("HTTP_PROXY", value)
    with serving(lambda _: (200, {}, TEXT)) as (address, requests), pytest.raises(DocumentError) as caught:
        fetch(address)
    assert "HTTP_PROXY is not" in str(caught.value) and "hunter2" not in str(caught.value) and not requests


def test_an_unusable_proxy_fails_the_url_and_not_the_run(tmp_path, monkeypatch):
    monkeypatch.setenv("ALL_PROXY", "socks4://127.0.0.1:1")
    harvest(tmp_path / "a.xlsx")
    with serving(lambda _: (200, {}, TEXT)) as (address, _):
        config = configure(tmp_path, {"url": address, "id": "web"}, {"path": "a.xlsx"})
        assert run(config) == {"web": "failed", "a.xlsx": "loaded"}


def test_only_the_variable_for_the_address_counts(fetch, monkeypatch):
    with (
        serving(lambda _: (200, {}, b"direct")) as (origin, _),
        serving(lambda _: (200, {}, b"relayed")) as (proxy, asked),
    ):
        for name, value in {
            "HTTP_PROXY": proxy,
            "HTTPS_PROXY": "x://",
            "NO_PROXY": "[::1],fd00::/8,a:b",
        }.items():
            monkeypatch.setenv(name, value)
        assert (fetch(f"{origin}/a"), asked[0].path) == (b"relayed", f"{origin}/a")
        monkeypatch.setenv("NO_PROXY", "127.0.0.0/8")
        assert fetch(origin) == b"direct"


@pytest.mark.parametrize(
    ("no_proxy", "exempt"),
    [
        *(
            (text, True)
            for text in ("*", "a, Stat.Example", ".stat.example", "*.example", "stat.example:443")
        ),
        *((text, False) for text in ("", "at.example", "stat.example:80", "10.0.0.0/8", ".", "[")),
    ],
)
def test_no_proxy(no_proxy, exempt):
    assert is_exempt(httpx.URL("https://www.stat.example/a"), no_proxy) == exempt


@pytest.mark.parametrize(
    ("coding", "body"),
    [
        ("gzip", gzip.compress(TEXT)),
        ("X-GZIP", gzip.compress(TEXT[:99]) + gzip.compress(TEXT[99:])),
        ("gzip, gzip", gzip.compress(gzip.compress(TEXT))),
        ("deflate", zlib.compress(TEXT)),
        ("deflate", zlib.compress(TEXT, wbits=-15)),
    ],
    ids=["plain", "members", "twice", "zlib", "bare"],
)
def test_a_packed_reply_is_taken_only_whole(fetch, tmp_path, coding, body):
    bodies = [body[: len(body) // 2], body, body[:-1]]
    with serving(lambda _: (200, {"Content-Encoding": coding}, bodies.pop(0))) as (address, _):
        assert fetch(address, retries=1) == TEXT
        with pytest.raises(DocumentError, match="breaks off"):
            fetch(address)
    assert downloads.cached_file(tmp_path, "name").read_bytes() == TEXT


@settings(max_examples=30)
@given(st.lists(st.binary(max_size=40), min_size=1, max_size=3), st.integers(1, 30))
def test_gzip_is_unpacked_however_it_arrives(parts, size):
    packed = b"".join(map(gzip.compress, parts))
    chunks = (packed[start : start + size] for start in range(0, len(packed), size))
    assert b"".join(downloads._unpacked(chunks, "gzip")) == b"".join(parts)


def test_the_limit_on_size_holds_for_the_unpacked_reply(fetch):
    with serving(lambda _: (200, {"Content-Encoding": "gzip"}, gzip.compress(bytes(3 << 20)))) as (
        address,
        _,
    ):
        assert len(fetch(address)) == 3 << 20
        with pytest.raises(DocumentError, match="file_mb"):
            fetch(address, limits=Limits(file_mb=1))


@pytest.mark.parametrize(
    ("asked", "pause"),
    [
        ("45", 45),
        ("Sun, 06 Nov 1994 08:49:37 GMT", 37),
        ("Sunday, 06-Nov-94 08:49:37 GMT", 37),
        ("Sun Nov  6 08:49:37 1994", 37),
        ("Sun, 06 Nov 1994 08:00:00 GMT", 0.5),
        ("soon", 0.5),
    ],
)
def test_retry_after_is_seconds_or_a_date_by_the_servers_clock(fetch, pauses, asked, pause):
    answers = [(429, {"Retry-After": asked}, b""), (200, {}, TEXT)]

    def answer(request):
        request.date_time_string = lambda: "Sun, 06 Nov 1994 08:49:00 GMT"
        return answers.pop(0)

    with serving(answer) as (address, _):
        assert (fetch(address, retries=1), pauses) == (TEXT, [pause])


def test_a_server_that_wants_a_long_wait_is_not_asked_again(fetch):
    later = {"Retry-After": formatdate(time() + 7200, usegmt=True)}
    with (
        serving(lambda _: (503, later, b"")) as (address, requests),
        pytest.raises(DocumentError, match="to wait"),
    ):
        fetch(address, retries=3)
    assert len(requests) == 1


@pytest.mark.parametrize(
    ("expression", "day", "expected"),
    [
        ("30 2 * * *", (2026, 10, 25), ["02:30 CEST"]),
        ("30 2 * * *", (2026, 3, 29), ["03:00 CEST"]),
        ("0,30 2 * * *", (2026, 3, 29), ["03:00 CEST"]),
        ("30 * * * *", (2026, 10, 25), ["01:30 CEST", "02:30 CEST", "02:30 CET", "03:30 CET"]),
        ("30 * * * *", (2026, 3, 29), ["00:30 CET", "01:30 CET", "03:30 CEST", "04:30 CEST"]),
    ],
)
def test_cron_when_the_clocks_change(expression, day, expected):
    """Asked every five minutes of the night, as by runs that end at any time."""
    start, berlin = datetime(*day, tzinfo=UTC) - timedelta(hours=1), ZoneInfo("Europe/Berlin")
    due = {}
    for now in (start + timedelta(minutes=minutes) for minutes in range(0, 210, 5)):
        moment = next_time(expression, now.astimezone(berlin))
        assert moment.timestamp() > now.timestamp()
        due[moment.timestamp()] = moment
    assert [f"{moment:%H:%M %Z}" for moment in due.values() if moment.day == day[2]] == expected
