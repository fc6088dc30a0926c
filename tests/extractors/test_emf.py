import gzip
import math
import struct

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loader.errors import DocumentError
from loader.extractors.emf import read_pages
from loader.extractors.source import Source, open_source
from tests.support.metafiles import STOCK, brush, font, ints, metafile, pat_blt, points, record, text

BASELINE, TRANSPARENT, NO_PEN = ints(22, 24), ints(18, 1), ints(37, STOCK + 8)
SAVE, RESTORE, BEGIN, END = ints(33), ints(34, -1), ints(59), ints(60)
ANISOTROPIC, WHITE = ints(17, 8), 0xFFFFFF


def read(data):
    [page] = read_pages(Source(data))
    return page


def page(*records, **header):
    return read(metafile(font(), BASELINE, *records, **header))


def texts(*records):
    return [word.text for word in page(*records).words]


def world(*matrix, mode=None):
    return record(36, "6fI", *matrix, mode) if mode else record(35, "6f", *matrix)


def plus(dual):
    inner = struct.pack("<2H2I2H2I", 0x4001, dual, 12, 0, 0x401C, 0, 12, 0)
    return record(70, "I", 4 + len(inner), tail=b"EMF+" + inner)


PLAIN = text(100, 200, "1234")
DOUBLED = font(-20) + text(200, 400, "1234", 10)
PLACED = {
    "plain": PLAIN,
    "8-bit": text(100, 200, b"1234"),
    "with vertical advances": text(100, 200, "1234", [5, 0] * 4, 0x2000),
    "right": ints(22, 24 | 2) + text(120, 200, "1234"),
    "centre": ints(22, 24 | 6) + text(110, 200, "1234"),
    "top": ints(22, 0) + text(100, 191, "1234"),
    "bottom": ints(22, 8) + text(100, 202, "1234"),
    "from the current position": ints(22, 25) + ints(27, 100, 200) + text(0, 0, "12") + text(0, 0, "34"),
    "height of the line": font(11) + PLAIN,
    "window and viewport": ANISOTROPIC + ints(9, 2, 2) + ints(11, 1, 1) + DOUBLED,
    "scaled viewport": ANISOTROPIC + ints(31, 1, 2, 1, 2) + DOUBLED,
    "isotropic": ints(17, 7) + ints(9, 2, 2) + ints(11, 1, 5) + DOUBLED,
    "extents do nothing in text mode": ints(9, 2, 2) + PLAIN,
    "origins": ints(10, 50, 50) + ints(12, 10, 20) + text(140, 230, "1234"),
    "twips": ints(17, 6) + font(-200) + text(2000, -4000, "1234", 100),
    "flipped": ANISOTROPIC + ints(11, 1, -1) + ints(12, 0, 720) + text(100, 520, "1234"),
    "world": world(0.5, 0, 0, 0.5, 0, 0) + DOUBLED,
    "multiplied on the left": world(0.5, 0, 0, 0.5, -5, 0) + world(1, 0, 0, 1, 10, 0, mode=2) + DOUBLED,
    "multiplied on the right": world(0.5, 0, 0, 0.5, -5, 0) + world(1, 0, 0, 1, 5, 0, mode=3) + DOUBLED,
    "restored": SAVE + font(-30) + SAVE + ints(10, 9, 9) + ints(34, -2) + PLAIN,
    "printed twice": PLAIN + PLAIN,
    "dual": plus(dual=1) + PLAIN,
}


@pytest.mark.parametrize("name", PLACED)
def test_every_way_to_place_a_word(name):
    [word] = page(PLACED[name]).words
    assert word.text == "1234"
    assert (*word[:4], word.size) == pytest.approx((100, 192, 120, 202, 10), abs=0.3)


def test_the_frame_is_the_page():
    found = page(PLAIN, frame=(2540, 2540, 12700, 10160))
    assert (found.width, found.height, *found.words[0][:2]) == pytest.approx((288, 216, 28, 120))


@pytest.mark.parametrize(
    "records",
    [
        font(escapement=900) + PLAIN,
        font(escapement=-2700) + ints(22, 0) + text(91, 200, "1234"),
        world(0, -1, 1, 0, 100, 200) + text(0, 0, "1234", mode=2),
    ],
)
def test_text_that_reads_upwards(records):
    [word] = page(records).words
    assert (word.text, word.turn) == ("1234", 90)
    assert word[:4] == pytest.approx((92, 180, 102, 200))


@pytest.mark.parametrize(
    "records",
    [
        text(100, 200, "1234", []),
        record(108, "5i2f", 100, 200, 4, 0x300, 1, 0, 0, tail=b"1234"),
        record(108, "5i2f4i", 100, 200, 4, 0, 1, 0, 0, 0, 0, 0, 0, tail="1234".encode("utf-16-le")),
    ],
)
def test_without_advances_the_font_gives_the_widths(records):
    assert page(records).words[0].x1 == pytest.approx(122.24)
    assert page(ints(37, STOCK + 11), records).words[0].x1 == pytest.approx(124)


@pytest.mark.parametrize(("kind", "encoding"), [(96, "ascii"), (97, "utf-16-le")])
def test_several_strings_in_one_record(kind, encoding):
    strings = (100, 200, 4, 120, 0, 0, 0, 0, 0, 0), (300, 200, 4, 128, 0, 0, 0, 0, 0, 0)
    tail = b"".join(word.encode(encoding).ljust(8) for word in ("Oats", "12.5"))
    words = page(record(kind, "28i", 0, 0, 0, 0, 1, 0, 0, 2, *strings[0], *strings[1], tail=tail)).words
    assert [(word.text, round(word.x0)) for word in words] == [("Oats", 100), ("12.5", 300)]


def test_long_advances_part_columns_and_a_space_does_not_part_thousands():
    assert texts(text(100, 200, "12345", [5, 40, 5, 5, 5])) == ["12", "345"]
    assert texts(text(100, 200, "12 345", [5, 5, 40, 5, 5, 5])) == ["12", "345"]
    assert texts(text(100, 200, "12 345", [5, 5, 3, 5, 5, 5])) == ["12 345"]


def test_letters_drawn_one_by_one_with_short_advances_are_one_word():
    assert texts(*(text(100 + 6 * at, 200, digit, 4) for at, digit in enumerate("1250"))) == ["1250"]


def test_a_note_mark_is_raised_and_bold_is_kept():
    [word] = page(font(weight=700), PLAIN, font(-6), text(120, 196, "1)", 3)).words
    assert (word.text, word.raised, word.bold) == ("12341)", ((4, 6),), True)


@pytest.mark.parametrize(
    ("word", "encoding", "charset"),
    [
        ("Уфа", "cp1251", 204),
        ("Рожь", "cp1251", 1),
        ("Łódź", "cp1250", 238),
        ("Blé", "cp1252", 0),
        ("米1", "cp932", 128),
    ],
)
def test_charsets(word, encoding, charset):
    assert texts(font(charset=charset), text(100, 200, word.encode(encoding))) == [word]


def test_symbol_font_and_surrogate_pairs():
    assert texts(font(name="Symbol", charset=2), text(100, 200, "\uf0b1")) == ["±"]
    assert texts(text(100, 200, "a\U0001d465b", [5, 5, 0, 5])) == ["a\U0001d465b"]


OUTLINE = 10, 49, 90, 49, 90, 51, 10, 51
RULED = {
    "line": ints(27, 10, 50) + ints(54, 40, 50) + ints(54, 90, 50),
    "polyline": points(4, 10, 50, 90, 50),
    "16-bit polyline": points(87, 10, 50, 90, 50),
    "polyline to": ints(27, 10, 50) + points(89, 90, 50),
    "several polylines": record(90, "8i8h", 0, 0, 0, 0, 2, 4, 2, 2, 10, 50, 40, 50, 40, 50, 90, 50),
    "polydraw": record(92, "5i4h2B", 0, 0, 0, 0, 2, 10, 50, 90, 50, 6, 2),
    "polygon": NO_PEN + brush(0) + points(86, *OUTLINE),
    "rectangle": NO_PEN + ints(37, STOCK + 4) + ints(43, 10, 49, 90, 51),
    "stroked path": BEGIN + ints(27, 10, 50) + ints(54, 90, 50) + END + ints(64, 0, 0, 0, 0),
    "filled path": brush(0) + BEGIN + ints(27, 10, 49) + points(6, *OUTLINE[2:]) + END + ints(62, 0, 0, 0, 0),
    "PatBlt": brush(0) + pat_blt(10, 49, 80, 2),
    "blackness": pat_blt(10, 49, 80, 2, 0x42),
    "opaque text of no length": ints(25, 0) + text(0, 0, "", options=2, box=(10, 49, 90, 51)),
    "region": brush(0) + ints(74, 0, 0, 0, 0, 48, 32, 1, 1, 16, *[10, 49, 90, 51] * 2),
    "clipped": ints(30, 11, 0, 89, 99) + points(4, 0, 50, 500, 50),
}


@pytest.mark.parametrize("name", RULED)
def test_every_way_to_draw_a_rule(name):
    [rule] = page(RULED[name]).rules
    assert rule == pytest.approx((10, 50, 90, 50))


@pytest.mark.parametrize(
    "records",
    [
        NO_PEN + RULED["line"],
        ints(38, 3, 0, 1, 0, WHITE) + ints(37, 3) + RULED["line"],
        pat_blt(10, 49, 80, 2),
        brush(0) + pat_blt(10, 49, 80, 2, 0x00AA0029),
        BEGIN + RULED["line"] + END + ints(67, 5),
    ],
)
def test_what_cannot_be_seen_is_no_rule(records):
    assert page(records).rules == ()


def test_frames_shades_and_drawings():
    found = page(
        ints(43, 10, 10, 90, 50), brush(0xCCCCCC), pat_blt(10, 60, 80, 20), ints(42, 200, 200, 300, 300)
    )
    assert len(found.rules) == 4
    assert [*found.shades, *found.drawings] == [
        pytest.approx((10, 60, 90, 80)),
        pytest.approx((200, 200, 300, 300)),
    ]


def test_hidden_words_are_left_out_whole_and_counted():
    clipped = page(SAVE, ints(30, 0, 0, 135, 300), text(100, 200, "ab 1234 cd"), RESTORE, text(300, 200, "9"))
    assert [word.text for word in clipped.words] == ["ab", "1234", "9"]
    assert [finding.kind for finding in clipped.findings] == ["invisible-text"]
    white = TRANSPARENT + ints(24, WHITE) + PLAIN + brush(0) + pat_blt(290, 180, 50, 30) + text(300, 200, "9")
    assert texts(white) == ["9"]


@pytest.mark.parametrize(
    ("records", "kind"),
    [
        (PLAIN + text(10, 200, "0123", options=0x10), "garbled-text"),
        (plus(dual=0) + PLAIN, "garbled-text"),
        (RULED["line"], "no-text-layer"),
    ],
)
def test_text_that_cannot_be_read_is_a_finding(records, kind):
    found = page(records)
    assert (found.words, [finding.kind for finding in found.findings]) == ((), [kind])


def test_one_unknown_glyph_spoils_only_its_own_word():
    found = page(text(10, 20, "word " * 20), text(95, 200, "7", options=0x10), PLAIN)
    assert (found.words[-1].text, found.findings[0].kind) == ("\ufffd1234", "unmapped-characters")


WHOLE = metafile(font(), *RULED.values(), *(SAVE + records + RESTORE for records in PLACED.values()))


def test_emz_is_unpacked_and_no_other_gzip_file(tmp_path):
    def opened(data):
        (tmp_path / "a").write_bytes(data)
        return open_source(tmp_path / "a").data

    assert opened(gzip.compress(WHOLE)) == WHOLE
    assert opened(other := gzip.compress(b"text" * 20)) == other
    with pytest.raises(DocumentError, match="truncated or damaged"):
        opened(gzip.compress(WHOLE)[:-200])


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (WHOLE[:-20], "no end record"),
        (WHOLE[:100], "past the end"),
        (metafile(struct.pack("<II", 54, 0)), "size as 0"),
        (metafile(ints(4, 0, 0, 0, 0, 2**32 - 1)), "type 4 at byte 88 ends early"),
        (metafile(world(math.nan, 0, 0, 1, 0, 0)), "no number"),
    ],
    ids=range(5),
)
def test_damage_is_named(data, cause):
    with pytest.raises(DocumentError, match=cause):
        read(data)


NUMBERS = st.integers(0, 130) | st.sampled_from([2**31 - 1, 2**31, 2**32 - 1, 0x7F7FFFFF, 0x7F800000])


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.dictionaries(st.integers(0, len(WHOLE) // 4 - 1), NUMBERS, min_size=1, max_size=8))
def test_a_corrupt_file_gives_an_error_or_a_sound_page(changes):
    data = bytearray(WHOLE)
    for index, number in changes.items():
        struct.pack_into("<I", data, 4 * index, number)
    try:
        found = read(bytes(data))
    except DocumentError as error:
        assert "truncated or damaged" in str(error)
        return
    for x0, top, x1, bottom, *_ in (*found.words, *found.rules):
        assert math.isfinite(x0 + top + x1 + bottom)
        assert x0 <= x1 and top <= bottom
