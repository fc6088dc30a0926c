from io import BytesIO

import pytest
from PIL import Image, ImageChops
from reportlab.pdfgen.canvas import Canvas

from loader.errors import ConfigError, DocumentError
from loader.export.drawing import STAGES, draw, render
from loader.extractors import ReadingOptions, analyse_pages
from tests.support.commands import save_rows, statload
from tests.support.metafiles import font, metafile, points, table

ROWS = [
    ["Crop", "2019", "2020"],
    ["Wheat", "10.5", "11.5"],
    ["Barley", "20.5", "21.5"],
    ["Oats", "30.5", "31.5"],
]


def save_pdf(path, sideways=False, password=None):
    canvas = Canvas(str(path), (720, 720), encrypt=password)
    if sideways:
        canvas.translate(720, 0)
        canvas.rotate(90)
    canvas.setFont("Helvetica", 10)
    for row, cells in enumerate(ROWS):
        for x, cell in zip((50, 170, 250), cells, strict=True):
            canvas.drawString(x, 611 - 14 * row, cell)
    canvas.line(50, 607, 270, 607)
    canvas.save()
    return path


@pytest.fixture(scope="module", params=["pdf", "emf"])
def document(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("drawing") / f"a.{request.param}"
    if request.param == "pdf":
        return save_pdf(path)
    path.write_bytes(metafile(font(), table(ROWS), points(4, 50, 113, 270, 113)))
    return path


def coloured(png):
    """Around the marks, in points: the page itself and the scales are grey."""
    red, _, blue = Image.open(BytesIO(png)).split()
    return [side / 2 for side in ImageChops.difference(red, blue).getbbox()]


@pytest.mark.parametrize("stage", STAGES)
def test_each_stage_is_drawn_where_the_table_is(document, stage):
    [page] = analyse_pages(document, ReadingOptions())
    expected = (50, 113, 270, 113) if stage == "rules" else (50, 97, 270, 153)
    assert coloured(draw(document, page.analysis, stage)) == pytest.approx(expected, abs=7)


def test_a_page_is_rendered_to_scale(document):
    picture = render(document, 1, 1.5)
    assert picture.size == pytest.approx((1080, 1080), abs=1)
    assert ImageChops.invert(picture).getbbox() == pytest.approx((75, 152, 405, 229), abs=4)


def test_the_command_draws_on_a_sideways_page_as_it_is_displayed(tmp_path):
    save_pdf(tmp_path / "a.pdf", sideways=True)
    done = statload("extract", "a.pdf", "--draw", "cells", "--out", ".", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    [png] = tmp_path.glob("*.png")
    assert coloured(png.read_bytes()) == pytest.approx((101, 450, 153, 670), abs=3)


def test_what_cannot_be_drawn(tmp_path):
    locked = save_pdf(tmp_path / "a.pdf", password="secret")
    assert render(locked, 1, 1, "secret").size == (720, 720)
    with pytest.raises(DocumentError, match="password"):
        render(locked, 1)
    with pytest.raises(DocumentError, match="no page 2"):
        render(locked, 2, 1, "secret")
    with pytest.raises(DocumentError, match="no pages"):
        render(save_rows(tmp_path / "a.xlsx", ROWS), 1)
    with pytest.raises(ConfigError, match="no stage"):
        draw(locked, None, "glyphs")
