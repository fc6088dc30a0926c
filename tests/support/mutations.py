"""Small random changes to texts, bytes and containers, with the pieces that parsers stumble on."""

import re
from io import BytesIO

import olefile

from tests.support import oversized


def _each(text):
    return text.split("|")


NUMBERS = ["0", "1", "-1", "2", "13", "31", "99", "255", "65536", "2147483647", "9" * 30, "9" * 400, "1e999"]
FIGURES = _each("1 234,5|1,234.5|(206)|104,61)|в 2,3 р.|…|-|х|0,0|²|٣|①|nan|*|%|e+99|1/|,|.|)| ")
FIGURES += NUMBERS
TIMES = _each(
    "2019|2020|1800|2099|0000|9999|г.|года|январь|февраля|декабрь|I|IV|квартал|полугодие|месяцев|на|1|29|"
    "31|0|13|конец|начало|в % к|-|/|.|,|2019/20|2020-2019|31.02.2020|29 февраля|на конец года|Q4|Feb|FY|до|"
    "с|по|учебный|2020-Q5|2020-13|2020-01-01/P99999M|9999-12-31/P1D|²|٢٠٢٠|İ|ſ|тыс.|руб.|млн|на 1000|"
    "в том числе:|Всего"
)
MARKUP = _each(
    "<table>|</table>|<tr>|<td>|<th rowspan=0>|<td colspan=3 rowspan=2>|<sup>|<pre>|<br>|<caption>|<thead>|"
    "<ol><li>|<td x:num=1e99>|<col width=0>|<img width=1e999>|"
    "<p style='margin-left:1e999pt;font-size:0;text-indent:-9em'>|"
    "<style>td{padding-left:99999999em;font:9e999px a}</style>|<font size=99999999999>|<a href=#_ftn1>|"
    "&#xD800;"
)
CONTROLS = _each(
    "\\cell |\\row |\\trowd|\\intbl |\\itap3 |\\nestcell |\\nestrow |\\clvmrg|\\clmrg|\\clvmgf|\\cellx0 |"
    "\\u-10000?|\\uc9 |\\bin9 |{\\footnote x}|\\footnote |{\\field{\\fldinst x}{\\fldrslt y}}|\\fldrslt |"
    "\\super |\\fs0 |\\li-9 |\\ansicpg65001 |\\'ff"
)
_ODD = [
    *"\0\t\n\r\f\x1a\x85\xa0\xad\u2028\u0301\"';,|<>&{}\\-=+:│─┼",
    "   ",
    "\n\n",
    "-" * 40,
    *FIGURES,
    *TIMES,
]


def mutated_text(text, rng, pieces=()):
    for _ in range(rng.choice((1, 2, 4, 12))):
        at, other = rng.randint(0, len(text)), rng.randint(0, len(text))
        length, way = rng.choice((0, 1, 2, 8, 60)), rng.random()
        if way < 0.25 and (numbers := list(re.finditer(r"\d+", text))):
            number = rng.choice(numbers)
            text = text[: number.start()] + rng.choice(NUMBERS) + text[number.end() :]
        elif way < 0.4:
            text = text[:at] + text[other : other + length] * rng.choice((1, 3, 30)) + text[at:]
        elif way < 0.5:
            lines = text.split("\n")
            lines[rng.randrange(len(lines))] = rng.choice(["", *lines])
            text = "\n".join(lines)
        else:
            text = text[:at] + rng.choice(rng.choice((pieces or _ODD, _ODD, [""]))) + text[at + length % 60 :]
    return text


def mutated_bytes(data, rng):
    """Of the same length, and mostly where there is more than padding."""
    used, data = [at for at, byte in enumerate(data) if byte], bytearray(data)
    for _ in range(rng.choice((1, 2, 4, 12))):
        at = rng.choice(used)
        value = rng.choice((b"\0", b"\xff\xff\xff\x7f", b"\xff\xff", b"\xff\xff\x7f\x7f", rng.randbytes(1)))
        data[at : at + len(value)] = value[: len(data) - at]
    return bytes(data)


def mutated_package(data, rng):
    """Mostly values are changed, so that the XML stays well-formed."""
    parts = oversized.parts_of(data)
    name = max(parts, key=lambda name: len(parts[name]) * rng.random() ** 2)
    text = parts[name].decode()
    if rng.random() < 0.2:
        text = mutated_text(text, rng)
    else:
        for _ in range(rng.choice((1, 2, 4))):
            values = list(re.finditer(r'(?<==")(?!http|urn)[^"<]*(?=")|(?<=>)[^<]+|^', text))
            start, end = rng.choice(values).span()
            text = text[:start] + rng.choice((*FIGURES, *TIMES, *(v[0] for v in values))) + text[end:]
    return oversized.zipped(parts | {name: text})


def mutated_ole(data, rng):
    with olefile.OleFileIO(stream := BytesIO(data), write_mode=True) as ole:
        name = rng.choice([path for path in ole.listdir() if path[0][0].isalnum() and ole.get_size(path)])
        ole.write_stream(name, mutated_bytes(ole.openstream(name).read(), rng))
        return stream.getvalue()
