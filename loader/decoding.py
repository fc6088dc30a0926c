"""Bytes to text, for files that do not state their encoding."""

import codecs
import re
from collections import Counter

from loader.text import tidy

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1251", "cp866", "koi8-r", "cp1252")  # the earlier wins a tie
_SAMPLE = 65536
# Each code page with its national standard, and the rows of that which hold signs and the common characters.
# The narrower come first: Korean is valid Chinese too.
_EAST_ASIAN = {
    "cp932": ("euc_jp", {0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA8, *range(0xB0, 0xD0)}),
    "cp949": ("euc_kr", {0xA1, 0xA2, 0xA3, 0xA6, *range(0xB0, 0xC9)}),
    "euc_jp": ("euc_jp", {0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA8, *range(0xB0, 0xD0)}),
    "gb18030": ("gb2312", {0xA1, 0xA2, 0xA3, 0xA9, *range(0xB0, 0xD8)}),
    "cp950": ("big5", set(range(0xA1, 0xC7))),
}
_KANA = re.compile("[ぁ-ヶ]")
_FEWEST_BYTES, _POOR, _MOSTLY = 12, 0.55, 0.95

# General-purpose detectors need a few hundred bytes; a rule file may hold one Russian word. So each code
# page is scored by how much its reading looks like words, from the letters and pairs usual in Russian.
_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"
_UNRUSSIAN = re.compile(
    r"\b[ьыъй]|[аеиоуыэюяьъй][ьыъ]|[^аеиоуыэюя]й|[жшчщц][яюэ]|[^аеиоуыэюяь]{5}|[аеиоуыэюя]{3}"
)
_PAIRS = frozenset(
    re.findall(
        r"\w\w",
        """ст но ен то на ов ни ра во ко ро по ос ер ан ре пр ор ли ол ес ом ал ел го ет ны та од ат ти
        те ка от ль не он ва ло ин ри ит ле ск ла ве ия ой ие ем ог де ав ас ил ед ме тв об ак ар ам ци
        да до ся ми ви тр ог ых че ис ди им мо ая из ев ик ый ые ей ии ий со ок за ма ть нн ки си се ад
        бо ру ду ку ту уб ты ыс сл чи ег вс ич ац аз оз ры ож же ще ды ур ут уд бл кр гр бр ай ир нт""",
    )
)
_USUAL_IN_UTF8 = re.compile(r"[\xa0-\u017f\u0400-\u045f\u2010-\u2026\u2500-\u256c]")
_WORD = re.compile(r"[^\W\d_]+")
_RUSSIAN = re.compile("[а-яё]+")
_RULE = re.compile(r"([─═])\1+|(?<![^\s\d])[│║](?![^\s\d])")
_TYPOGRAPHY = re.compile(r"(?<!\S)[«“„№©±]|(?<=\S)[»”°²³](?!\w)|(?<![^\s\d])[–—…•€£§\xa0](?![^\s\d])")


def decode(data: bytes) -> str:
    """The text, with no byte-order mark. Line endings are left as they are."""
    return data.decode(detect_encoding(data), errors="replace")


def detect_encoding(data: bytes) -> str:
    for mark, encoding in _BOMS:
        if data.startswith(mark):
            return encoding
    if encoding := _unmarked_utf16(data[:_SAMPLE]):
        return encoding
    if _is_utf8(data):
        return "utf-8"
    sample = b"\n".join(line for line in data.splitlines() if not line.isascii())[:_SAMPLE]
    scores = {page: _plausibility(sample.decode(page, errors="replace")) for page in _CODE_PAGES}
    best = max(scores, key=scores.__getitem__)
    foreign = len(sample) - len(sample.decode("ascii", errors="ignore"))
    is_poor = foreign >= _FEWEST_BYTES and scores[best] < _POOR * foreign
    return (_east_asian(sample) if is_poor else "") or best


def _east_asian(sample: bytes) -> str:
    """The code page in which nearly all characters are of the few thousand in common use, if there is one."""
    for page, (standard, common) in _EAST_ASIAN.items():
        text = sample.decode(page, errors="replace")
        if page == "euc_jp" and not _KANA.search(text):
            continue  # without them, it cannot be told from Chinese
        codes = [letter.encode(standard, errors="replace") for letter in text if not letter.isascii()]
        if sum(len(code) == 2 and code[0] in common for code in codes) >= _MOSTLY * len(codes):
            return page
    return ""


def _unmarked_utf16(data: bytes) -> str:
    """Every other byte is then the number of the Latin or the Cyrillic block."""
    even, odd = (half.count(0) + half.count(4) for half in (data[::2], data[1::2]))
    if max(even, odd) < len(data) / 4 or min(even, odd) * 4 >= max(even, odd):
        return ""
    return "utf-16-le" if odd > even else "utf-16-be"


def _is_utf8(data: bytes) -> bool:
    """A stray byte or a cut-off last letter does not make UTF-8 text something else."""
    text = data.decode("utf-8", errors="ignore")
    lost = len(data) - len(text.encode())
    return not lost or 4 * lost <= len(_USUAL_IN_UTF8.findall(text))


def _plausibility(text: str) -> float:
    words = Counter(word for word in _WORD.findall(text) if not word.isascii())
    drawn = sum(len(match[0]) for match in _RULE.finditer(text))
    signs = len(_TYPOGRAPHY.findall(text))
    return sum(count * _word_score(word) for word, count in words.items()) + 1.5 * drawn + signs


def _word_score(printed: str) -> float:
    foreign, word = sum(not letter.isascii() for letter in printed), tidy(printed)
    lower = word.lower()
    if not (word.islower() or word.isupper() or word.istitle()):
        return -foreign
    if word.isascii():
        return 1.4 * foreign  # a Cyrillic twin in a Latin word is a little rarer than the accent of "Doña"
    if not _RUSSIAN.fullmatch(lower):
        is_accented_latin = max(word) < "ƀ" and foreign <= (len(word) + 1) / 2 and len(word) > 1
        return 1.5 * foreign if is_accented_latin else -foreign / 2
    if len(word) > 3 and len(set(lower)) == 1:
        return 0  # a ruled line, read in the wrong code page
    letters = sum(1 - _BY_FREQUENCY.index(letter) / 20 for letter in lower) * foreign / len(word)
    common = sum(lower[at : at + 2] in _PAIRS for at in range(len(lower) - 1))
    odd = len(_UNRUSSIAN.findall(lower))
    return letters + 0.6 * common - 1.5 * odd + (0 if word.isupper() else 0.5 + 0.05 * foreign)
