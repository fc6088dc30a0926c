"""Writes yearbook.xlsx: invented figures, laid out with the habits of real yearbooks.

Run `python examples/yearbook.py [PATH]`. The same bytes come out every time.
"""

import re
import sys
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.worksheet.worksheet import Worksheet

Content = str | float | CellRichText | None
BOX = Border(*[Side(style="thin")] * 4)

TITLES = {
    "1.1": "1.1. ЧИСЛЕННОСТЬ НАСЕЛЕНИЯ",
    "2.1": "2.1. ВАЛОВОЙ СБОР ЗЕРНА",
    "2.2": "2.2. Производство отдельных видов продукции в Тюменской области",
    "2.3": "2.3. Ввод в действие жилых домов по Курганской области",
    "3.1": "Table 3.1. Honey production by state",
}


def noted(text: str, mark: str) -> CellRichText:
    return CellRichText(text, TextBlock(InlineFont(vertAlign="superscript"), mark))


def line(sheet: Worksheet, text: Content, bold: bool = False) -> None:
    sheet.append([text])
    sheet.cell(sheet.max_row, 1).font = Font(bold=bold)


def head(sheet: Worksheet, cells: dict[str, Content]) -> None:
    """Boxed header cells, by their address or merged range."""
    for address, text in cells.items():
        cell = sheet[address.partition(":")[0]]
        cell.value, cell.border = text, BOX
        cell.alignment = Alignment(horizontal="center", vertical="center", wrap_text=True)
        if ":" in address:
            sheet.merge_cells(address)


def row(sheet: Worksheet, label: Content, *values: Content, indent: int = 0, bold: bool = False) -> None:
    sheet.append([label, *values])
    stub, *body = sheet[sheet.max_row]
    stub.alignment, stub.font = Alignment(indent=indent, horizontal="left"), Font(bold=bold)
    for cell in body:
        cell.alignment, cell.font = Alignment(horizontal="right"), Font(bold=bold)
        if isinstance(cell.value, float):
            cell.number_format = "0.0"


def cut_in(sheet: Worksheet, text: str) -> None:
    line(sheet, None)
    cell = sheet.cell(sheet.max_row, 2, text)
    cell.alignment, cell.font = Alignment(horizontal="center"), Font(bold=True)
    sheet.merge_cells(f"B{cell.row}:D{cell.row}")


def contents(sheet: Worksheet) -> None:
    line(sheet, "Учебный статистический ежегодник (все данные вымышлены)", bold=True)
    row(sheet, "Содержание", "Стр.", bold=True)
    for page, title in enumerate(TITLES.values(), start=2):
        row(sheet, title, page)


def population(sheet: Worksheet) -> None:
    """Territories down the side, with nested okrugs, a three-level head and note marks."""
    line(sheet, TITLES["1.1"], bold=True)
    line(sheet, "(на конец года; тысяч человек)")
    head(sheet, {"A3:A5": None, "B3:D3": "2022", "E3:G3": noted("2023", "1)")})
    for total, urban, rural in ("BCD", "EFG"):
        head(sheet, {f"{total}4:{total}5": "Все население", f"{urban}4:{rural}4": "в том числе"})
        head(sheet, {f"{urban}5": "городское", f"{rural}5": "сельское"})
    row(sheet, "Уральский федеральный округ", 11840.0, 9650.5, 2189.5, 11852.6, 9679.3, 2173.3, bold=True)
    row(sheet, "Курганская область", 810.4, 500.1, 310.3, 802.2, 498.0, 304.2)
    row(sheet, "Свеpдловская область", 4100.7, 3500.2, 600.5, noted("4095,3", "2)"), 3499.9, 595.4)  # Latin p
    row(sheet, "Тюменская область", 3600.6, 2900.0, 700.6, 3635.0, 2935.5, 699.5)
    row(sheet, "в том числе:", indent=2)
    row(sheet, "Ханты-Мансийский авт. округ – Югра", 1650.2, 1520.1, 130.1, 1670.8, 1541.0, 129.8, indent=1)
    row(sheet, "Ямало-Ненецкий АО", 520.3, 440.2, 80.1, 523.1, 443.4, 79.7, indent=1)
    row(
        sheet,
        "Тюменская область без автономных округов",
        1430.1,
        939.7,
        490.4,
        1441.1,
        951.1,
        490.0,
        indent=1,
    )
    row(sheet, "Челябинская обл.", "3 328,3", "2 750,2", "578,1", "3 320,1", "2 745,9", "574,2")
    line(sheet, None)
    line(sheet, "1) Предварительные данные.")
    line(sheet, "2) С учетом изменения границ.")


def harvest(sheet: Worksheet) -> None:
    """Cut-ins and signs. The table goes on in the next sheet."""
    line(sheet, TITLES["2.1"], bold=True)
    line(sheet, "(тысяч тонн)")
    head(sheet, {"A3": None, "B3": 2021, "C3": 2022, "D3": 2023})
    cut_in(sheet, "Пшеница")
    row(sheet, "Уральский федеральный округ", 3410.5, 4205.0, 3890.9, bold=True)
    row(sheet, "Курганская область", 1020.0, 1310.4, 1205.5)
    row(sheet, "Свердловская область", 390.2, 450.6, 410.0)
    row(sheet, "Тюменская область", 880.3, 1004.0, 960.1)
    row(sheet, "Челябинская область", 1120.0, 1440.0, 1315.3)
    cut_in(sheet, "Гречиха")
    row(sheet, "Уральский федеральный округ", 14.2, 19.5, 21.0, bold=True)
    row(sheet, "Курганская область", 5.1, 7.3, "…")
    row(sheet, "Свердловская область", "-", "0,0", 0.4)
    row(sheet, "Тюменская область", 0.6, 0.9, "…")
    row(sheet, "Челябинская область", 8.5, 11.3, 12.2)


def harvest_continued(sheet: Worksheet) -> None:
    line(sheet, "Продолжение табл. 2.1")
    head(sheet, {"A2": None, "B2": 2021, "C2": 2022, "D2": 2023})
    cut_in(sheet, "Ячмень")
    row(sheet, "Уральский федеральный округ", 1150.9, 1492.0, 1301.6, bold=True)
    row(sheet, "Курганская область", 170.4, 240.0, 205.2)
    row(sheet, "Свердловская область", 300.0, 395.5, 340.4)
    row(sheet, "Тюменская область", 330.5, 410.2, 371.0)
    row(sheet, "Челябинская область", 350.0, 446.3, 385.0)


def industry(sheet: Worksheet) -> None:
    """Two tables on one sheet, each with its territory in the title."""
    line(sheet, TITLES["2.2"], bold=True)
    head(sheet, {"A2": None, "B2": "Единица измерения", "C2": "2022 г.", "D2": "2023 г."})
    head(sheet, {"E2": "2023 г. в % к 2022 г."})
    row(sheet, "Мясо", "тыс. т", 120.0, 126.0, 105.0)
    row(sheet, "      из него:")
    row(sheet, "   свинина", "тыс. т", 70.0, 77.0, 110.0)
    row(sheet, "   мясо птицы", "тыс. т", 50.0, 49.0, 98.0)
    row(sheet, "Кирпич строительный", "млн шт.", 40.0, 92.0, "в 2,3 р.")
    row(sheet, "Электроэнергия", "млрд кВт·ч", 95.0, 96.9, 102.0)
    line(sheet, None)
    line(sheet, None)
    line(sheet, TITLES["2.3"], bold=True)
    line(sheet, "(тысяч квадратных метров)")
    head(sheet, {"A13": None, "B13": "Всего", "C13": "в городах", "D13": "в сельской местности"})
    row(sheet, "2023 г.", bold=True)
    row(sheet, "I квартал", 61.5, 40.0, 21.5, indent=1)
    row(sheet, "II квартал", 74.0, 50.8, 23.2, indent=1)
    row(sheet, "I полугодие", 135.5, 90.8, 44.7, indent=1)
    row(sheet, "январь-сентябрь", 220.1, 148.0, 72.1, indent=1)


def honey(sheet: Worksheet) -> None:
    """English, with thousands parted by commas and a state that is also a country."""
    line(sheet, TITLES["3.1"], bold=True)
    head(sheet, {"A2:A3": "State", "B2:C2": "Colonies (thousands)", "D2:E2": "Production (1,000 pounds)"})
    head(sheet, {"B3": 2022, "C3": 2023, "D3": 2022, "E3": 2023})
    row(sheet, "Florida", 200, 190, "8,400", "7,790")
    row(sheet, "Georgia", 100, 110, "3,300", "3,850")
    row(sheet, "North Dakota 1/", 500, 520, "30,500", "33,280")
    row(sheet, "Vermont", 6, "(D)", "282", "(D)")
    row(sheet, "Other States", 1794, 1830, "82,518", "86,080")
    row(sheet, "United States", 2600, 2657, "125,000", "131,300", bold=True)
    line(sheet, "(D) Withheld to avoid disclosing data for individual operations.")
    line(sheet, "1/ Includes colonies wintered in other states.")


SHEETS = {
    "Содержание": contents,
    "1.1": population,
    "2.1": harvest,
    "2.1 (продолжение)": harvest_continued,
    "2.2-2.3": industry,
    "3.1": honey,
}


def write(path: Path) -> None:
    book = Workbook()
    book.remove(book.worksheets[0])
    for name, fill in SHEETS.items():
        sheet = book.create_sheet(name)
        fill(sheet)
        sheet.column_dimensions["A"].width = 64 if fill is contents else 46
        for letter in "BCDEFG":
            sheet.column_dimensions[letter].width = 22 if fill is industry else 15
    saved = BytesIO()
    book.save(saved)
    # Packed again without the time of saving, which is in both the archive and the properties.
    with ZipFile(saved) as source, ZipFile(path, "w") as target:
        for name in source.namelist():
            data = re.sub(rb"\d{4}-\d\d-\d\dT[\d:]{8}Z", b"2024-01-01T00:00:00Z", source.read(name))
            target.writestr(ZipInfo(name), data, ZIP_DEFLATED)


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).with_suffix(".xlsx"))
