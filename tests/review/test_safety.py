"""The guards, over HTTP. Every request goes to the test's own server; only its headers name other sites."""

import re

import httpx
import pytest

import loader
from tests.support.browser import reviewing
from tests.support.commands import harvest
from tests.support.projects import configure

DECLARE = {"path": "Валовой сбор зерна", "unit": "тыс. т", "to": "GRAIN", "name": "Зерно", "declare": "true"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("project")


@pytest.fixture(scope="module")
def url(folder):
    db = f"sqlite:///{folder}/statload.db"
    harvest(folder / "data" / "grain.xlsx")
    loader.run(db, config=configure(folder, {"path": "data"}))
    with reviewing(folder, db) as address:
        yield address


@pytest.fixture
def token(url):
    return re.search(r'name="csrf-token" content="(.+?)"', httpx.get(url).text)[1]


@pytest.mark.parametrize(
    ("host", "status"),
    [("localhost:9000", 200), ("a.invalid", 403), ("localhost.invalid", 403), ("localhost:1@a.invalid", 403)],
)
def test_only_loopback_names_are_answered(url, host, status):
    for path in ("/", "/static/site.css"):
        assert httpx.get(url + path, headers={"Host": host}).status_code == status


def test_a_write_needs_both_our_origin_and_the_token(url, token, folder):
    def write(origin, given):
        headers = {"Origin": origin} if origin else {}
        return httpx.post(url + "/inbox", data={**DECLARE, "csrf_token": given}, headers=headers, timeout=60)

    file = folder / "mappings" / "mapping.yaml"
    for origin in (None, "null", "http://a.invalid", "http://127.0.0.1"):
        assert write(origin, token).status_code == 403
    for given in ("", token[:-1], "ключ"):
        assert write(url, given).status_code == 403
    assert not file.exists()
    assert write(url, token).status_code == 303
    assert "GRAIN" in file.read_text("utf-8")


def test_another_site_cannot_read(url):
    assert httpx.get(url, headers={"Origin": "http://a.invalid"}).status_code == 403


@pytest.mark.parametrize("back", ["//a.invalid", "/\\a.invalid", "/\t/a.invalid", "http://a.invalid"])
def test_the_language_switch_returns_only_to_our_pages(url, token, back):
    headers = {"Origin": url, "X-CSRF-Token": token}
    answer = httpx.post(url + "/language", data={"language": "ru", "back": back}, headers=headers)
    assert answer.headers["location"] == "/"


@pytest.mark.parametrize("path", ["/", "/static/site.js", "/nothing"])
def test_every_answer_carries_the_policy(url, path):
    policy = httpx.get(url + path).headers["content-security-policy"]
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy.split("; "))


@pytest.mark.parametrize("path", ["/static/%2e%2e/app.py", "/config.yaml", "/data/grain.xlsx", "/docs"])
def test_no_other_file_is_served(url, path):
    assert httpx.get(url + path).status_code == 404


def test_only_files_of_known_reports_are_drawn(url, folder):
    stranger = harvest(folder / "stranger.xlsx")
    for report, drawn in (("data/grain.xlsx", True), ("stranger.xlsx", False), (str(stranger), False)):
        answer = httpx.get(url + "/table", params={"report": report, "place": "Sheet"}, timeout=60)
        assert ("Брянская" in answer.text) == drawn
