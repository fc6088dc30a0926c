"""Which pictures reach recognition and in what shape, and what is stored of them."""

from dataclasses import replace
from io import BytesIO
from pathlib import Path

import pytest
from PIL import Image, ImageChops
from reportlab.lib.utils import ImageReader

import loader
from loader.errors import DocumentError
from loader.extractors import scans
from loader.extractors.formats import format_of
from loader.extractors.pdf.scanned import picture
from loader.extractors.source import Source
from tests.support.pdfs import HEIGHT, WIDTH, drawn, page_of, table
from tests.support.projects import configure, run
from tests.support.relations import query

SCAN = picture(Source(drawn(table)), 1, 200 / 72).convert("L")


class InProcess:
    """A worker that sees what a test has patched."""

    def __init__(self, function, _seconds):
        self.function = function

    def run(self, item):
        try:
            return self.function(item)
        except DocumentError as error:
            return error

    def stop(self):
        pass


@pytest.fixture(autouse=True)
def _in_own_folder_and_process(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("loader.workers.Worker", InProcess)


@pytest.fixture
def seen(monkeypatch):
    """Stands in for recognition, so that just one value is doubtful. Lists what it was given."""
    given, typed = [], page_of(drawn(table))
    words = [
        w._replace(confidence=0.4, doubtful=True) if w.text == "295.7" else w._replace(confidence=0.9)
        for w in typed.words
    ]

    def read_image(image, number, dpi, languages, old):
        given.append((image, number, dpi and round(dpi)))
        return replace(typed, number=number, words=tuple(words))

    monkeypatch.setattr(scans, "read_image", read_image, raising=False)
    return given


def scan(canvas):
    canvas.drawImage(ImageReader(SCAN), 0, 0, WIDTH, HEIGHT)


def saved(image, kind, **options):
    file = BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def pages(data):
    source = Source(data)
    reader = format_of(source).pages
    return list(reader.read(source, range(1, reader.count(source) + 1)))


def test_a_tiff_has_many_pages_and_a_blank_one_is_not_recognised(seen):
    more = [Image.new("L", SCAN.size, 250), SCAN]
    assert len(pages(saved(SCAN, "TIFF", save_all=True, append_images=more, dpi=(200, 200)))) == 3
    assert [each[1:] for each in seen] == [(1, 200), (3, 200)]


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "TIFF"])
@pytest.mark.parametrize(
    ("stated", "dpi"), [({}, None), ({"dpi": (72, 72)}, None), ({"dpi": (200, 200)}, 200)]
)
def test_orientation_and_resolution(seen, kind, stated, dpi):
    exif = Image.Exif()
    exif[274] = 6
    pages(saved(SCAN.rotate(90, expand=True), kind, exif=exif, **stated))
    [(image, _, given)] = seen
    assert (image.size, given) == (SCAN.size, dpi)
    assert ImageChops.difference(image, SCAN).getextrema()[1] < 100


def test_a_fax_gets_square_pixels(seen):
    pages(saved(SCAN.resize((SCAN.width, 400)).convert("1"), "TIFF", dpi=(200, 100), compression="group4"))
    assert seen[0][0].size == (SCAN.width, 800)


def test_only_pages_without_text_are_recognised_at_their_own_resolution(seen):
    pages(drawn(table, lambda _: None, scan, lambda canvas: (scan(canvas), table(canvas))))
    assert [each[1:] for each in seen] == [(3, 200)]


def test_a_truncated_picture_is_an_error():
    Path("a.png").write_bytes(saved(SCAN, "PNG")[:900])
    with pytest.raises(DocumentError, match="truncated"):
        loader.extract("a.png")


def test_confidence_is_stored_for_the_scanned_page_alone(seen, db):
    Path("a.pdf").write_bytes(drawn(lambda canvas: table(canvas, "Table 1. Exports, tonnes"), scan))
    loader.load("a.pdf", db=db)
    counts = "SELECT place, status, confidence, count(*) FROM observations GROUP BY 1, 2, 3 ORDER BY 1, 2"
    assert query(db, counts) == [
        ("1", "observed", None, 12),
        ("2", "doubtful", 0.4, 1),
        ("2", "observed", 0.9, 11),
    ]


def test_without_tesseract_scans_fail_and_text_loads(monkeypatch):
    Path("in").mkdir()
    Path("in/mixed.pdf").write_bytes(drawn(table, scan))
    Path("in/scan.pdf").write_bytes(drawn(scan))
    SCAN.save("in/scan.tif")
    SCAN.resize((120, 90)).save("in/logo.png")
    Image.new("RGB", (900, 600), "green").save("in/photo.jpg")
    with monkeypatch.context() as patch:
        patch.setenv("PATH", "")
        reports = {Path(each.file).name: each for each in loader.load("in", jobs=1).reports}
    assert [reports[name].status for name in sorted(reports)] == [
        "skipped",
        "loaded",
        "skipped",
        "failed",
        "failed",
    ]
    assert "tesseract" in reports["scan.pdf"].message.lower()
    assert reports["mixed.pdf"].findings["needs-ocr"] == 1
    [again] = loader.load("in/mixed.pdf").reports
    assert again.status == "loaded" and "needs-ocr" not in again.findings


def test_the_review_shows_a_doubtful_value_beside_its_image(seen, tmp_path, serve, page):
    SCAN.save("a.png")
    run(configure(tmp_path, {"path": "a.png", "id": "book"}))
    page.goto(f"{serve(tmp_path).rstrip('/')}/table?report=book")
    doubt = page.locator("#doubts li")
    assert doubt.inner_text().split() == ["295.7", "confidence", "40%", "R3C3"]
    left, top, width, height = map(float, doubt.locator("svg svg").get_attribute("viewBox").split())
    assert left < 240 < 260 < left + width < 280 and top < HEIGHT - 200 < top + height
