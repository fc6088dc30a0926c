"""Reading a loaded report again for the review page."""

import pytest

from loader.mapping.corrections import Correction
from loader.mapping.corrections.saving import save_correction
from loader.project import open_project
from loader.review.originals import SourceChanged
from loader.review.page_shapes import page_shapes
from loader.review.reading import open_report, read_place
from loader.review.roles import roles_at
from tests.support import pdfs
from tests.support.commands import harvest
from tests.support.projects import archive, configure, run, serving


def first_value(folder, report, extra=()):
    return read_place(open_project(folder), report, "Sheet", extra).relations[0].facts[0].value


def test_a_member_of_a_nested_archive_is_found_and_watched(tmp_path):
    def pack(first):
        inner = archive(
            tmp_path / "inner.zip", {"зерно.xlsx": harvest(tmp_path / "a.xlsx", first).read_bytes()}
        )
        archive(tmp_path / "all.zip", {"2020/inner.zip": inner.read_bytes()})

    pack(1.5)
    [report] = run(configure(tmp_path, {"path": "all.zip"}))
    assert first_value(tmp_path, report) == 1.5
    pack(2.5)
    with pytest.raises(SourceChanged):
        first_value(tmp_path, report)


def test_a_download_is_read_from_its_cache(tmp_path):
    body = archive(
        tmp_path / "a.zip", {"a.xlsx": harvest(tmp_path / "a.xlsx", 3.5).read_bytes()}
    ).read_bytes()
    with serving(lambda _: (200, {}, body)) as (url, requests):
        [report] = run(configure(tmp_path / "project", {"url": f"{url}/a.zip"}))
        assert first_value(tmp_path / "project", report) == 3.5
        assert len(requests) == 1


def test_a_project_may_move(tmp_path):
    harvest(tmp_path / "old" / "a.xlsx", 4.5)
    run(configure(tmp_path / "old", {"path": "a.xlsx", "id": "grain"}))
    assert first_value((tmp_path / "old").rename(tmp_path / "new"), "grain") == 4.5


def test_a_reading_is_kept_until_the_corrections_change(tmp_path):
    harvest(tmp_path / "a.xlsx")
    run(configure(tmp_path, {"path": "a.xlsx"}))
    project = open_project(tmp_path)
    assert read_place(project, "a.xlsx", "Sheet") is read_place(project, "a.xlsx", "Sheet")
    assert open_report(project, "a.xlsx").is_current
    fix = Correction(report="a.xlsx", place="Sheet", cell="B4", expect="10.5", value=7, reason="Erratum")
    save_correction(tmp_path / "corrections" / "a.yaml", fix)
    assert first_value(tmp_path, "a.xlsx", [fix.model_copy(update={"value": 8})]) == 8
    assert first_value(tmp_path, "a.xlsx") == 7
    assert not open_report(project, "a.xlsx").is_current


def test_the_cells_of_a_sideways_page_lie_over_their_text(tmp_path):
    def sideways(canvas):
        canvas.translate(pdfs.HEIGHT, 0)
        canvas.rotate(90)
        pdfs.table(canvas)

    (tmp_path / "a.pdf").write_bytes(pdfs.drawn(sideways, size=(pdfs.HEIGHT, pdfs.WIDTH)))
    run(configure(tmp_path, {"path": "a.pdf"}))
    place = read_place(open_project(tmp_path), "a.pdf", "1")
    cells = page_shapes(place, place.page, roles_at(place)).cells
    x, y = 99, pdfs.WIDTH - 250
    assert [c.text for c in cells if c.box.x0 < x < c.box.x1 and c.box.top < y < c.box.bottom] == ["295.7"]
