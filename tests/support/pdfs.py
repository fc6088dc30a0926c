"""Small PDFs for the tests. Positions are PDF's own: points from the bottom left."""

from io import BytesIO

from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from loader.extractors.pdf import read_pages
from loader.extractors.source import Source

WIDTH, HEIGHT = 400, 300
ROWS = [
    ("Crop", "2018", "2019", "2020"),
    ("Wheat", "1 204.5", "1 310.0", "998.1"),
    ("Barley", "310.2", "295.7", "301.4"),
    ("Oats", "44.0", "41.9", "47.3"),
    ("Rye", "12.6", "13.1", "11.8"),
]


def drawn(*pages, size=(WIDTH, HEIGHT), **options):
    """Each page is a function of the canvas."""
    file = BytesIO()
    canvas = Canvas(file, size, initialFontSize=10, **options)
    for page in pages:
        page(canvas)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def table(canvas, title="Table 1. Harvest, tonnes"):
    canvas.drawString(40, 260, title)
    for number, (label, *figures) in enumerate(ROWS):
        canvas.drawString(44, 230 - 16 * number, label)
        for column, figure in enumerate(figures):
            canvas.drawRightString(190 + 70 * column, 230 - 16 * number, figure)
    for y in (243, 225, 160):
        canvas.line(40, y, 340, y)


def written(content, font="/BaseFont/Helvetica", to_unicode=None, page="", layer=""):
    """A page from its operators, for what reportlab will not write. /F is the font, /H is Helvetica."""
    pairs = "".join(f"<{c:02x}><{text.encode('utf-16-be').hex()}>" for c, text in (to_unicode or {}).items())
    cmap = f"begincmap 1 begincodespacerange <00><ff> endcodespacerange {len(to_unicode or ())} beginbfchar"
    objects = [
        f"<</Type/Catalog/Pages 2 0 R{layer}>>",
        "<</Type/Pages/Count 1/Kids[3 0 R]>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {WIDTH} {HEIGHT}]{page}/Contents 4 0 R"
        "/Resources<</Properties<</L 6 0 R>>/Font<</F 5 0 R"
        "/H<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>",
        _stream(content),
        f"<</Type/Font/Subtype/Type1{font}{'/ToUnicode 6 0 R' if to_unicode else ''}>>",
        "<</Type/OCG/Name(draft)>>" if layer else _stream(f"{cmap} {pairs} endbfchar endcmap"),
    ]
    text, table = "%PDF-1.4\n", ""
    for number, body in enumerate(objects, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{body}\nendobj\n"
    end = (
        f"xref\n0 7\n0000000000 65535 f \n{table}trailer<</Size 7/Root 1 0 R>>\nstartxref\n{len(text)}\n%%EOF"
    )
    return (text + end).encode("latin-1")


def _stream(content):
    return f"<</Length {len(content)}>>\nstream\n{content}\nendstream"


def show(text, x=50, y=200, font="F", size=10):
    return f"BT /{font} {size} Tf {x} {y} Td <{text.encode('latin-1').hex()}> Tj ET\n"


def page_of(data):
    [page] = read_pages(Source(data))
    return page


def texts(page):
    return [word.text for word in page.words]


def kinds(page):
    return [finding.kind for finding in page.findings]


UNMAPPED = "/BaseFont/Helvetica/Encoding<</Differences[55/g17]>>/FirstChar 32/Widths[" + "556 " * 96 + "]"


def scan(canvas):
    canvas.drawImage(ImageReader(Image.new("L", (8, 8), 230)), 0, 0, WIDTH, HEIGHT)


VALUES = sorted(float(text.replace(" ", "")) for row in ROWS[1:] for text in row[1:])


def sideways(canvas):
    canvas.setPageSize((HEIGHT, WIDTH))
    canvas.translate(HEIGHT, 0)
    canvas.rotate(90)
    table(canvas)
