"""Recognition, by the real recognisers, of pages that are drawn and scanned here."""

import shutil
import subprocess
import sys
from functools import cache
from io import BytesIO
from pathlib import Path

import cv2
import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageOps
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from loader.errors import DocumentError
from loader.extractors import ReadingOptions, paged
from loader.extractors.formats import format_of
from loader.extractors.pdf.scanned import read_or_recognise
from loader.extractors.scans import read_image
from loader.extractors.scans.columns import mend_punctuation
from loader.extractors.scans.components import Blob
from loader.extractors.scans.flattening import drift_of
from loader.extractors.scans.gaps import page_spacing, threshold
from loader.extractors.scans.network import likely_texts
from loader.extractors.scans.spelling import respelt
from loader.extractors.scans.words import Token
from loader.extractors.source import Source
from tests.support import pdfs
from tests.support.pdfs import HEIGHT, ROWS, drawn, page_of, texts
from tests.support.projects import configure, run
from tests.support.relations import query
from tests.support.scanner import Scanner

pytestmark = pytest.mark.skipif(not shutil.which("tesseract"), reason="Tesseract is not installed")


def table(canvas):
    canvas.setFont("Helvetica", 10)
    pdfs.table(canvas)


TABLE = drawn(table)
FIGURES = [figure for _, *figures in ROWS for figure in figures]
RUSSIAN = [
    ("", "2018", "2019", "2020"),
    ("Пшеница", "1 204,5", "-310,0", "11"),
    ("Ячмень", "-", "295,7", "1"),
    ("Кукуруза", "44,0", "…", "47,3"),
    ("Труд", "12,6", "13,1", "118"),
]


@cache
def cyrillic():
    """LibreOffice, which other tests need, brings it."""
    found = sorted(Path("/usr/share/fonts").rglob("DejaVuSans.ttf"))
    if not found:
        pytest.skip("the font DejaVu Sans is not installed")
    pdfmetrics.registerFont(TTFont("Cyrillic", found[0]))
    return "Cyrillic"


def read(pdf, scanner=Scanner(200, skew=1.0)):  # noqa: B008
    return read_image(scanner.scan(pdf), 1, scanner.dpi)


def figures(page):
    return [text for text in texts(page) if text[-1].isdigit()]


def cells(image, dpi=200):
    file = BytesIO()
    image.save(file, "PNG", dpi=(dpi, dpi))
    source = Source(file.getvalue())
    [grid] = paged.read(format_of(source).pages, source, ReadingOptions())
    rows = sorted({cell.row for cell in grid.cells})
    return [[cell.text for cell in grid.cells if cell.row == row] for row in rows]


@pytest.mark.parametrize(
    "scanner",
    [
        Scanner(150, skew=-3, blur=0.5),
        Scanner(400, skew=6, blur=1.3, grain=14, shadow=0.6),
        Scanner(300, skew=0.5, specks=3, bilevel=140),
    ],
    ids=["coarse", "shadowed", "bilevel"],
)
def test_words_and_rules_stand_where_they_were_drawn(scanner):
    page, typed = read(TABLE, scanner), page_of(TABLE)
    assert texts(page) == texts(typed)
    assert not any(word.doubtful for word in page.words)
    assert page.rotation == pytest.approx(-scanner.skew, abs=0.2)
    shift = np.tile([page.width - typed.width, page.height - typed.height], 2) / 2
    for found, true in ((page.words, typed.words), (page.rules, typed.rules)):
        assert np.allclose([box[:4] - shift for box in found], [box[:4] for box in true], atol=2)


@pytest.mark.parametrize("degrees", [90, 180, 270])
def test_a_turned_page_of_unknown_resolution(degrees):
    page = read_image(Scanner(200, skew=1).scan(TABLE).rotate(degrees, expand=True), 1, None)
    assert figures(page) == FIGURES
    assert page.rotation % 360 == pytest.approx(359 - degrees, abs=0.2)
    assert page.words[-1].size == pytest.approx(10, abs=1)


def test_russian_signs_commas_and_a_raised_mark():
    def draw(canvas):
        canvas.setFont(cyrillic(), 10)
        for number, (label, *own) in enumerate(RUSSIAN):
            canvas.drawString(44, 230 - 16 * number, label)
            for column, figure in enumerate(own):
                canvas.drawRightString(190 + 70 * column, 230 - 16 * number, figure)
        canvas.setFontSize(6.5)
        canvas.drawString(330, 170, "2)")

    words = read(drawn(draw)).words
    assert [word.text for word in words] == [*[text for row in RUSSIAN for text in row if text][:-1], "1182)"]
    assert words[-1].raised == ((3, 5),)
    assert not any(word.doubtful for word in words)


@pytest.mark.parametrize(("rule", "bar"), ["-!", "=:", "-I", "-|"])
def test_a_typewritten_table(rule, bar):
    lines = [
        rule * 44,
        f"  Crop      {bar}    Harvest, tonnes",
        f"            {bar}{rule * 31}",
        f"            {bar}   2018   {bar}   2019   {bar}  2020",
        f"            {bar}          {bar}          {bar}",
        rule * 44,
        "Wheat ......   1204,5     1310,0     998,1",
        "Spring barley   310,2        –       301,4",
        "Rye ........     12,6       13,1      11,8",
    ]

    def draw(canvas):
        canvas.setFont("Courier", 11)
        for number, line in enumerate(lines):
            canvas.drawString(40, 250 - 12 * number, line)

    assert cells(Scanner(200, skew=-1).scan(drawn(draw))) == [
        ["Crop", "Harvest, tonnes"],
        ["2018", "2019", "2020"],
        ["Wheat", "1204,5", "1310,0", "998,1"],
        ["Spring barley", "310,2", "–", "301,4"],
        ["Rye", "12,6", "13,1", "11,8"],
    ]


@pytest.mark.parametrize("head", ["upwards", "white on black"])
def test_a_ruled_table_with_a_hard_head(head):
    names = ["Crop", "Harvested", "Exported", "Consumed"]

    def draw(canvas):
        canvas.setFont("Helvetica", 10)
        canvas.grid([40, 130, 200, 270, 340], [285, *range(225, 160, -16)])
        if head == "white on black":
            canvas.rect(40, 225, 300, 60, fill=1)
            canvas.setFillGray(1)
        canvas.drawString(44, 250, names[0])
        for column, name in enumerate(names[1:]):
            canvas.saveState()
            canvas.translate(*((168 + 70 * column, 230) if head == "upwards" else (140 + 70 * column, 250)))
            canvas.rotate(90 * (head == "upwards"))
            canvas.drawString(0, 0, name)
            canvas.restoreState()
        canvas.setFillGray(0)
        for number, (label, *own) in enumerate(ROWS[1:]):
            canvas.drawString(44, 212 - 16 * number, label)
            for column, figure in enumerate(own):
                canvas.drawRightString(198 + 70 * column, 212 - 16 * number, figure)

    assert cells(Scanner(200, skew=0.7).scan(drawn(draw))) == [names, *map(list, ROWS[1:])]


def test_lines_that_touch_are_parted():
    def draw(canvas):
        canvas.setFont("Helvetica", 10)
        for number, (label, *own) in enumerate(ROWS[1:] * 2):
            canvas.drawString(44, 230 - 8.4 * number, f"{label} supply")
            canvas.drawRightString(190, 230 - 8.4 * number, own[2].replace(".", ","))

    assert figures(read(drawn(draw))) == ["998,1", "301,4", "47,3", "11,8"] * 2


def test_close_rows_of_digits_between_rules_are_not_taken_for_upward_text():
    def draw(canvas):
        canvas.setFont("Times-Roman", 10)
        for y in (245, 150):
            canvas.line(40, y, 340, y)
        for number in range(9):
            canvas.drawString(44, 230 - 8.2 * number, "Barley")
            canvas.drawRightString(190, 230 - 8.2 * number, str(48269 + 1013 * number))

    assert figures(read(drawn(draw))) == [str(48269 + 1013 * number) for number in range(9)]


@pytest.mark.parametrize(
    ("read", "mended", "doubted"),
    [
        ("12,400 28.356 7,050 31,200 641", "12,400 28,356 7,050 31,200 641", ""),
        ("1,204.500 2,356 3,050,100 31,200.", "1,204,500 2,356 3,050,100 31,200", ""),
        ("12,4 28.3 7,0 31,2 64,0 9,9 10,1", "12,4 28,3 7,0 31,2 64,0 9,9 10,1", ""),
        ("12.4 283 7.0 31.2 64.0 100", "12.4 283 7.0 31.2 64.0 100", "283"),
    ],
)
def test_separators_follow_the_column(read, mended, doubted):
    column = [
        Token([Blob(0, 40 * n, 90, 40 * n + 28, (n,))], 40 * n + 28, 28, alone=True, text=text)
        for n, text in enumerate(read.split())
    ]
    mend_punctuation(column)
    assert [word.text for word in column] == mended.split()
    assert [word.text for word in column if word.doubtful] == doubted.split()


def test_a_repeated_digit_needs_a_blank_between_its_frames():
    frames = [{"1": 1.0}, {"1": 0.25, "": 0.75}, {"1": 1.0}, {"3": 0.6, "8": 0.4}]
    assert likely_texts(frames) == pytest.approx({"113": 0.45, "118": 0.3, "13": 0.15, "18": 0.1})


@pytest.mark.parametrize(
    ("read", "mended"),
    [("Поселепия", "Поселения"), ("milos", "miles"), ("ewes", "ewes"), ("Абинский", "Абинский")],
)
def test_a_word_is_respelt_only_to_a_far_commoner_look_alike(read, mended):
    assert respelt(read) == mended


def test_the_lines_of_a_curved_page_come_out_level():
    flat = np.zeros((1200, 1600), np.uint8)
    for row in range(20):
        for x in range(100, 1500, 200):
            cv2.putText(flat, str(48269 + 1013 * row + x), (x, 100 + 50 * row), 0, 1.2, 255, 3)
    ys, xs = np.indices(flat.shape, np.float32)
    curved = cv2.remap(flat, xs, ys - 40 * (xs / 1600) ** 3, cv2.INTER_LINEAR)
    level = drift_of(curved).undone(curved)
    tops = [(level[:, x : x + 100] > 128).any(axis=1).argmax() for x in range(100, 1500, 200)]
    assert np.ptp(tops) <= 3
    assert drift_of(flat).undone(flat) is flat


def test_points_and_signs_that_stand_apart_stay_with_their_numbers():
    lines = [
        "Crop      2018    2019",
        "Wheat       .4   - 1.4",
        "Barley      .1   -12.6",
        "Maize      2.3    11.0",
        "Rye         .7   - 3.5",
    ]

    def draw(canvas):
        canvas.setFont("Courier", 11)
        for number, line in enumerate(lines):
            canvas.drawString(40, 250 - 18 * number, line)

    assert figures(read(drawn(draw)))[2:] == [".4", "-1.4", ".1", "-12.6", "2.3", "11.0", ".7", "-3.5"]


def test_a_chart_is_not_read():
    def draw(canvas):
        canvas.setFont("Helvetica", 9)
        canvas.drawString(60, 270, "Prices of wheat and barley")
        canvas.grid(list(range(60, 341, 40)), list(range(100, 251, 30)))
        for step in range(6):
            canvas.drawRightString(56, 97 + 30 * step, f"{98 + 2.5 * step}")
        canvas.lines([(60 + 40 * n, 120 + n % 2 * 90, 100 + 40 * n, 210 - n % 2 * 90) for n in range(7)])

    assert texts(read(drawn(draw))) == ["Prices", "of", "wheat", "and", "barley"]


def test_an_old_layer_of_text_is_only_a_witness():
    def draw(canvas):
        canvas.drawImage(ImageReader(Scanner(200).scan(TABLE)), 0, 0, pdfs.WIDTH, HEIGHT)
        layer = canvas.beginText()
        layer.setTextRenderMode(3)
        for word in page_of(TABLE).words:
            layer.setFont("Helvetica", 10)
            layer.setTextOrigin(word.x0, HEIGHT - word.bottom + 2)
            layer.textOut(word.text.replace("295.7", "298.7"))
        canvas.drawText(layer)

    [page] = read_or_recognise(Source(drawn(draw)), [1])
    assert figures(page) == FIGURES
    assert [word.text for word in page.words if "298.7" in word.rivals] == ["295.7"]


def spoilt(fault, skew=0.0):
    """The table with a fault in `295.7`, whose point stands 252.5 points from the left."""

    def draw(canvas):
        table(canvas)
        canvas.setFillGray(fault == "lost point")
        box = {"blot": (241.5, 199, 3.6, 4.5), "lost point": (251.8, 197, 2.6, 3)}[fault]
        canvas.rect(*box, stroke=0, fill=1)

    return Scanner(200, skew=skew).scan(drawn(draw))


@pytest.mark.parametrize("fault", ["blot", "lost point"])
def test_only_the_spoilt_number_is_doubtful(fault):
    page = read_image(spoilt(fault), 1, 200)
    assert [word.text for word in page.words if word.text in FIGURES and not word.doubtful] == [
        figure for figure in FIGURES if figure != "295.7"
    ]
    on_it = [word for word in page.words if 230 < word.x0 < 260 and word.top < HEIGHT - 200 < word.bottom]
    assert on_it and all(word.doubtful for word in on_it)


def test_a_doubtful_value_is_stored_and_shown_beside_its_image(tmp_path, serve, page):
    spoilt("blot", skew=4).save(tmp_path / "a.pdf", resolution=200)
    run(configure(tmp_path, {"path": "a.pdf", "id": "book"}))
    [database] = tmp_path.glob("*.db")
    statuses = "SELECT status, count(*), max(confidence) < 0.5 FROM observations GROUP BY 1 ORDER BY 1"
    assert query(f"sqlite:///{database}", statuses) == [("doubtful", 1, True), ("observed", 11, False)]
    page.goto(f"{serve(tmp_path).rstrip('/')}/table?report=book")
    cut_out = page.locator("#doubts li svg svg")
    left, top, width, height = map(float, cut_out.get_attribute("viewBox").split())
    link = cut_out.locator("image")
    picture = Image.open(
        BytesIO(page.request.get(link.evaluate("e => new URL(e.href.baseVal, location).href")).body())
    )
    scale = picture.width / float(link.get_attribute("width"))
    shown = picture.convert("L").crop([scale * side for side in (left, top, left + width, top + height)])
    x0, y0, x1, y1 = shown.point(lambda level: 255 * (level < 100)).getbbox()
    assert (x1 - x0) / scale == pytest.approx(24, abs=2)
    assert (x0 + x1, y0 + y1) == pytest.approx(shown.size, abs=3 * scale)


def test_scanned_pages_are_shared_among_processes(monkeypatch):
    given = []

    def in_workers(function, batches, jobs, ordered):
        given.append((batches, jobs))
        return ((batch, function(batch)) for batch in batches)

    monkeypatch.setattr("loader.workers.in_workers", in_workers)
    file, image = BytesIO(), Scanner(150).scan(TABLE)
    image.save(file, "PDF", save_all=True, append_images=[image] * 3, resolution=150)
    for data in (drawn(*[table] * 4), file.getvalue()):
        source = Source(data)
        pages = paged.analyse_pages(format_of(source).pages, source, ReadingOptions(jobs=2))
        assert [page.number for page in pages] == [1, 2, 3, 4]
    assert given == [([[3], [4]], 2)]


def test_pictures_without_text_have_no_words():
    dots = Image.new("L", (900, 700), 240)
    for x in range(100, 800, 90):
        ImageDraw.Draw(dots).ellipse((x, 300, x + 3, 303), fill=0)
    for image in (dots, Image.new("L", (900, 700)), Image.new("L", (1, 1)), ImageOps.expand(dots, 60)):
        assert not read_image(image, 1, 200).words


def test_the_word_gap_follows_the_type():
    random = np.random.default_rng(1)

    def limit(inner, *between):
        gaps = [
            *random.normal(inner, 0.04, 400),
            *(g for gap in between for g in random.normal(gap, 0.04, 60)),
        ]
        return threshold([], page_spacing(gaps))

    assert 0.25 < limit(0.12, 0.5) < 0.4
    assert 0.25 < limit(0.12, 0.5, 1.0, 1.0) < 0.4  # some lines are justified
    assert 0.5 < limit(0.25, 1.2) < 1.0  # a typewriter
    assert 0.25 < limit(0.12) < 0.45  # every cell is one word


def test_a_missing_language_is_named(tmp_path, monkeypatch):
    (tmp_path / "eng.traineddata").touch()
    monkeypatch.setenv("TESSDATA_PREFIX", str(tmp_path))
    with pytest.raises(DocumentError, match=r"no data for rus; .*tesseract-ocr-rus"):
        read(TABLE)
    (tmp_path / "spoilt").mkdir()
    for name in ("eng", "rus"):
        (tmp_path / "spoilt" / f"{name}.traineddata").touch()
    monkeypatch.setenv("TESSDATA_PREFIX", str(tmp_path / "spoilt"))
    with pytest.raises(DocumentError, match="Tesseract failed"):
        read(TABLE)


def test_without_opencv_the_extra_is_named(tmp_path):
    Scanner(150).scan(TABLE).save(tmp_path / "a.png")
    script = "import sys; sys.modules['cv2'] = None; from loader.cli import main; main()"
    done = subprocess.run([sys.executable, "-c", script, "load", "a.png"], cwd=tmp_path, capture_output=True)
    assert done.returncode and b".[ocr]" in done.stdout + done.stderr
