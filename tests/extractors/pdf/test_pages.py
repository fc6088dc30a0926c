from io import BytesIO

import pdfplumber
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from loader.errors import DocumentError
from loader.extractors.pdf import read_pages
from loader.extractors.source import Source
from tests.support.pdfs import (
    UNMAPPED,
    drawn,
    kinds,
    page_of,
    scan,
    show,
    table,
    texts,
    written,
)

WIN_ANSI = "/BaseFont/Helvetica/Encoding/WinAnsiEncoding"


def read(content, *font, **options):
    return page_of(written(content, *font, **options))


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_words_and_rules_agree_with_pdfplumber(rotation):
    def page(canvas):
        canvas.setPageRotation(rotation)
        canvas.translate(200, 200)
        canvas.rotate(rotation)
        canvas.translate(-200, -200)
        table(canvas)
        canvas.beginForm("note")
        canvas.setFont("Times-Bold", 16)
        canvas.drawString(20, 20, "Source: the survey")
        canvas.line(20, 10, 200, 10)
        canvas.endForm()
        canvas.transform(0.5, 0, 0, 0.5, 40, 100)
        canvas.doForm("note")

    data = drawn(page, size=(400, 400))
    ours = page_of(data)
    with pdfplumber.open(BytesIO(data)) as document:
        words, lines = document.pages[0].extract_words(), document.pages[0].lines
    assert " ".join(texts(ours)).split() == [word["text"] for word in words]
    theirs = iter(words)
    for word in ours.words:
        parts = [next(theirs) for _ in word.text.split()]
        assert word[:4] == approx(
            (parts[0]["x0"], parts[0]["top"], parts[-1]["x1"], parts[0]["bottom"]), abs=1
        )
    assert len(lines) == 4
    for rule, line in zip(sorted(ours.rules, key=lambda rule: rule.top), lines, strict=True):
        assert rule == approx((line["x0"], line["top"], line["x1"], line["bottom"]), abs=0.1)
    assert (ours.words[-1].size, ours.words[-1].bold) == (8, True)


@pytest.mark.parametrize(
    ("rotation", "centre", "turn"),
    [(0, (35, 77), 0), (90, (173, 35), 270), (180, (325, 173), 180), (270, (77, 325), 90)],
)
def test_positions_are_those_of_the_cropped_page_as_displayed(rotation, centre, turn):
    page = read(show("88") + show("cut", 385), page=f"/CropBox[20 30 380 280]/Rotate {rotation}")
    [word] = page.words
    assert (page.width, page.height) == ((250, 360) if rotation % 180 else (360, 250))
    assert ((word.x0 + word.x1) / 2, (word.top + word.bottom) / 2) == approx(centre, abs=0.7)
    assert (word.text, word.turn) == ("88", turn)


def test_words_come_in_drawing_order():
    assert texts(read(show("right", 200) + show("left"))) == ["right", "left"]


def test_rules_from_bars_and_frames_and_the_rest_as_shades_and_drawings():
    bars = "10 100 50 .5 re f 60 100 50 .5 re f 1 g 10 50 90 1 re f "
    page = read(bars + ".8 g 200 20 50 30 re f 300 20 40 40 re S 10 200 m 50 250 l 90 250 l S")
    assert page.rules[0] == approx((10, 199.75, 110, 199.75))
    assert len(page.rules) == 5
    assert (page.shades, page.drawings) == (((200, 250, 250, 280),), ((10, 50, 90, 100),))


def test_a_raised_mark_stays_apart_from_its_number():
    [word] = read("BT /F 10 Tf 50 200 Td (104,6) Tj /F 6 Tf 4 Ts (1\\)) Tj ET").words
    assert (word.text, word.raised, word.size) == ("104,61)", ((5, 7),), 10)


def test_ligatures():
    assert texts(read(show("oXice Yeld"), to_unicode={88: "ff", 89: "\ufb01"})) == ["office", "field"]


@pytest.mark.parametrize("shift", [0, 0.3, 0.9])
@pytest.mark.parametrize("between", [0, 8])
def test_text_printed_twice_is_read_once(shift, between):
    others = "".join(show("x", 20, 20 + 12 * line) for line in range(between))
    page = read(show("1100") + others + show("1100", 50 + shift))
    assert [text for text in texts(page) if text != "x"] == ["1100"]


@pytest.mark.parametrize(
    "unseen",
    [
        "1 g " + show("99", 61.2),
        "3 Tr " + show("99", 61.2),
        "0 0 20 20 re W n " + show("99", 100),
        show("99", 100) + "1 g 95 195 30 20 re f",
        ".5 g 95 195 30 20 re f " + show("99", 100),
    ],
)
def test_text_that_cannot_be_seen_is_left_out(unseen):
    page = read(show("12") + unseen)
    assert (texts(page), kinds(page)) == (["12"], ["invisible-text"])


def test_white_text_on_a_dark_band_is_read():
    assert texts(read("0 0 .5 rg 40 190 100 25 re f 1 g " + show("2020"))) == ["2020"]


def test_a_clip_does_not_cut_a_number():
    assert texts(read("40 190 22 25 re W n " + show("1 234 567 tonnes"))) == ["1 234 567"]


def test_recognised_text_over_a_scan_is_read_with_a_warning():
    def page(canvas):
        scan(canvas)
        canvas.drawString(200, 10, "7")
        canvas.addLiteral("3 Tr")
        table(canvas)

    found = page_of(drawn(page))
    assert "1 204.5" in texts(found) and kinds(found) == ["recognised-text"]


def test_a_scan_is_a_finding_and_a_blank_page_is_none():
    data = drawn(scan, lambda canvas: None, lambda canvas: (scan(canvas), canvas.drawString(9, 9, "3")))
    pages = list(read_pages(Source(data)))
    assert [kinds(page) for page in pages] == [["no-text-layer"], [], ["no-text-layer"]]
    assert pages[2].findings[0].place == "3"


def test_symbol_dashes():
    page = read(show("-") + show("-", 100) + show("5", 105.5), "/BaseFont/Symbol", to_unicode={45: "\uf02d"})
    assert texts(page) == ["–", "–5"]


@pytest.mark.parametrize("encoding", ["cp1251", "koi8-r"])
def test_cyrillic_labelled_as_latin_is_mended(encoding):
    text = "Численность населения в 2020 г."
    assert texts(read(show(text.encode(encoding).decode("latin-1")), WIN_ANSI)) == text.split()


def test_accented_latin_is_left_alone():
    text = "Données créées à Genève été 2020"
    assert texts(read(show(text), WIN_ANSI)) == text.split()


def test_an_unmapped_glyph_is_never_a_digit():
    page = read(show("Wheat harvest", font="H") + show("172", 150), UNMAPPED)
    assert (texts(page)[-1], kinds(page)) == ("1\ufffd2", ["unmapped-characters"])


def test_a_garbled_text_layer_gives_no_words():
    low_bytes = "".join(chr(ord(c) & 0xFF) for c in "численность населения области на конец года в районах")
    page = read(show(low_bytes) + show("2020 15", y=180))
    assert (texts(page), kinds(page)) == ([], ["garbled-text"])


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.integers(0, 2000), st.integers(0, 200), st.binary(max_size=8))
def test_a_damaged_file_gives_pages_or_an_error(start, length, junk):
    data = drawn(table, pageCompression=0, invariant=True)
    try:
        pages = list(read_pages(Source(data[:start] + junk + data[start + length :])))
    except DocumentError as error:
        assert "damaged" in error.cause
    else:
        assert [page.number for page in pages] == [1]


def test_cells_that_a_browser_prints_a_hair_apart():
    content = "".join(show(text, x=50 + 32.1 * n) for n, text in enumerate(["1,3500", "1,3580"]))
    assert texts(page_of(written(content))) == ["1,3500", "1,3580"]
