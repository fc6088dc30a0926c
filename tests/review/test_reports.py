"""Reports and findings in Chromium, the two languages, and the command."""

import re
import socket
import subprocess
import sys
from pathlib import Path
from string import Formatter

import httpx
from jinja2 import Environment, nodes
from playwright.sync_api import expect

import loader
from loader.project import open_project
from loader.records.finding import Finding
from loader.review.language import catalogue
from loader.writer.load.findings import save_findings
from loader.writer.load.store import open_store
from loader.writer.queries.reports import current_load
from tests.support.commands import harvest, save_rows, statload
from tests.support.projects import configure

SCRIPT = "<script>document.title='run'</script><img src=x>"
REVIEW = Path(loader.__file__).parent / "review"


def project(folder, db=None):
    """One report with a remark, then findings on 60 unreadable cells."""
    rows = [[f"Сбор {SCRIPT}, т"], [None, *range(2016, 2021)], ["Пшеница 3)", 1, 2, 3, 4, 5]]
    rows += [[f"Сорт {SCRIPT} номер {n} ранний", n, n + 1, n + 2, n + 3, n + 4] for n in range(60)]
    save_rows(folder / "data" / "a & b.xlsx", rows)
    harvest(folder / "data" / "clean.xlsx")
    (folder / "data" / "empty.xlsx").write_text("not a workbook")
    loader.run(db, config=configure(folder, {"path": "data"}))
    many = [Finding("unreadable-cell", "it is no number", "Sheet", f"D{row}") for row in range(4, 64)]
    with open_store(open_project(folder, db).db) as store, store.transaction("write") as connection:
        save_findings(connection, current_load(connection, "data/a & b.xlsx").id, many)
    return folder


def test_findings_come_worst_first_and_are_filtered_paged_and_linked(tmp_path, db, serve, page):
    page.goto(serve(project(tmp_path, db), db))
    expect(page.locator("#reports td:first-child > a")).to_have_text(
        ["empty.xlsx", "a & b.xlsx", "clean.xlsx"]
    )
    page.get_by_role("link", name="a & b.xlsx").press("Enter")
    rows = page.locator("#findings tbody tr")
    expect(rows).to_have_count(50)
    expect(rows.first).to_contain_text("No territory given")  # 305 values
    expect(rows.last).to_contain_text("Unreadable cell")
    page.get_by_role("link", name="Next").click()
    expect(rows.last).not_to_contain_text("Unreadable cell")
    page.get_by_label("Kind").select_option("unreadable-cell")
    page.locator("main").press("/")
    page.keyboard.type("D63\n")
    expect(rows).to_have_count(1)
    rows.get_by_role("link").click()
    expect(page).to_have_url(re.compile(r"/table\?report=data%2Fa\+%26\+b.xlsx&place=Sheet&cell=D63"))


def test_a_script_tag_in_a_header_stays_text(tmp_path, serve, page):
    url = serve(project(tmp_path))
    report = "data/a %26 b.xlsx"
    for path in (f"/report?id={report}&show=tables", "/inbox", f"/table?report={report}&place=Sheet"):
        page.goto(url + path)
        expect(page.locator("main")).to_contain_text("<script>document.title='run'</script>")
        assert page.locator("main img[src=x]").count() == 0
        assert page.title() != "run"


def test_the_language_is_switched_and_kept(tmp_path, serve, page):
    url = serve(project(tmp_path))
    assert "Отчёты" in httpx.get(url, headers={"Accept-Language": "ru-RU,en;q=0.8"}).text
    page.goto(url + "/report?id=data/clean.xlsx&show=findings")
    page.get_by_role("button", name="Русский").press("Enter")
    expect(page.get_by_text("Замечаний нет")).to_be_visible()
    page.get_by_role("link", name="Сопоставление").click()
    expect(page.locator("html")).to_have_attribute("lang", "ru")
    page.get_by_role("button", name="English").click()
    expect(page.locator("h1")).to_have_text("Mapping inbox")


def test_every_text_has_its_russian():
    texts = set()
    for file in REVIEW.rglob("*.py"):
        texts.update(re.findall(r'(?<![\w`])_\(\s*"([^"]+)"', file.read_text("utf-8")))
    for file in REVIEW.rglob("*.html"):
        calls = Environment().parse(file.read_text("utf-8")).find_all(nodes.Call)
        said = (call.args[0] for call in calls if getattr(call.node, "name", "") == "_")
        texts.update(each.value for each in said if isinstance(each, nodes.Const))
    russian = catalogue("ru")
    assert "Reports" in texts
    assert sorted(texts - set(russian)) == []

    def blanks(text):
        return {part[1] for part in Formatter().parse(text) if part[1]}

    assert [text for text in russian if blanks(text) != blanks(russian[text])] == []


def test_an_empty_database_a_failed_file_and_a_wrong_address_are_explained(tmp_path, serve):
    with open_store(f"sqlite:///{tmp_path}/statload.db"):
        url = serve(tmp_path)
    for path in ("/", "/inbox"):
        assert "has no reports yet" in httpx.get(url + path).text
    project(tmp_path)
    for path, status, words in [
        ("/report?id=data/empty.xlsx", 200, "never been loaded"),
        ("/report?id=other", 404, "has no report other"),
        ("/?page=x", 400, "request: page"),
        ("/?page=99", 200, "clean.xlsx"),
    ]:
        answer = httpx.get(url + path)
        assert (answer.status_code, words in answer.text) == (status, True), path


def test_the_command_says_what_stops_it(tmp_path):
    def refusal(done):
        assert (done.returncode, done.stderr.count("\n")) == (2, 1)
        return done.stderr

    assert "no such database; load a document first" in refusal(statload("review", cwd=tmp_path, timeout=60))
    with open_store(f"sqlite:///{tmp_path}/statload.db"), socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port} is in use" in refusal(
            statload("review", "--port", port, cwd=tmp_path, timeout=60)
        )
    without = "import sys; sys.modules['fastapi'] = None; from loader.cli import main; main()"
    done = subprocess.run(
        [sys.executable, "-c", without, "review"], cwd=tmp_path, capture_output=True, text=True, timeout=60
    )
    assert "pip install '.[review]'" in refusal(done)


def test_the_command_serves_on_loopback(tmp_path):
    command = [sys.executable, "-m", "loader", "review", "--port", "0"]
    with subprocess.Popen(command, cwd=project(tmp_path), stdout=subprocess.PIPE, text=True) as server:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            assert "clean.xlsx" in httpx.get(url, timeout=60).text
        finally:
            server.terminate()
