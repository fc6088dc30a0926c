"""Pictures as pages: TIFF, PNG and JPEG files, and whatever else must be recognised."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from io import BytesIO

from PIL import ExifTags, Image, ImageChops, ImageOps, UnidentifiedImageError

from loader.errors import DocumentError
from loader.extractors.source import Source, damaged
from loader.records.finding import NEEDS_OCR, Finding
from loader.records.page import Page, Word

_LEAST_DPI, _MOST_DPI = 100, 2400  # cameras and screens state 72 or 96, whatever they show
_LEAST_SIDE = 300  # pixels along the longer side
_NEW_SUBFILE_TYPE, _THUMBNAIL = 254, 1


def count_pages(source: Source) -> int:
    return len(_frames(_open(source)))


def read_pages(source: Source, numbers: Sequence[int]) -> Iterator[Page]:
    file = _open(source)
    frames = _frames(file)
    for number in numbers:
        image, dpi = _frame(file, frames[number - 1])
        if len(frames) == 1 and not _is_paper(image):
            raise DocumentError("the picture is not a page of a document")
        yield recognise(image, number, dpi, source.ocr)


def picture(source: Source, number: int, _scale: float) -> Image.Image:
    """In its own pixels, since a file need not say how large they are."""
    file = _open(source)
    return _frame(file, _frames(file)[number - 1])[0].convert("RGB")


def recognise(
    image: Image.Image,
    number: int,
    dpi: float | None,
    languages: Sequence[str] = (),
    old: Sequence[Word] = (),
) -> Page:
    """A page that cannot be recognised has no words, and a finding that says what to install."""
    width, height = (side * 72 / (dpi or 300) for side in image.size)
    empty = Page(number, width, height, ())
    if _is_blank(image):
        return empty
    from loader.extractors.scans import read_image

    try:
        return replace(read_image(image, number, dpi, languages, old), recognised=True)
    except DocumentError as error:
        return replace(empty, findings=(Finding(NEEDS_OCR, str(error), str(number)),))


def _open(source: Source) -> Image.Image:
    try:
        return Image.open(BytesIO(source.data), formats=("TIFF", "PNG", "JPEG"))
    except Image.DecompressionBombError:
        raise DocumentError("the picture has too many pixels", "save it at 300 dpi") from None
    except UnidentifiedImageError:
        raise damaged("its picture cannot be found") from None


def _frames(file: Image.Image) -> list[int]:
    """Only TIFF has pages: the further frames of the others are previews or animation."""
    if file.format != "TIFF":
        return [0]
    pages = []
    for frame in range(getattr(file, "n_frames", 1)):
        file.seek(frame)
        if not file.getexif().get(_NEW_SUBFILE_TYPE, 0) & _THUMBNAIL:
            pages.append(frame)
    return pages or [0]


def _frame(file: Image.Image, frame: int) -> tuple[Image.Image, float | None]:
    """As a viewer shows it, with square pixels: a fax has half as many down as across."""
    file.seek(frame)
    across, down = map(float, file.info.get("dpi", (0, 0)))
    if file.getexif().get(ExifTags.Base.Orientation, 1) in (5, 6, 7, 8):
        across, down = down, across
    image = _opaque(ImageOps.exif_transpose(file))
    dpi = max(across, down)
    if not (_LEAST_DPI <= round(dpi, 0) <= _MOST_DPI and 4 * min(across, down) >= dpi):
        return image, None
    return image.resize((round(image.width * dpi / across), round(image.height * dpi / down))), dpi


def _opaque(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # Pillow would clip 16 bits rather than scale them
        return image.convert("I").point(lambda level: level / 257).convert("L")
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.convert("L" if image.mode in ("1", "L") else "RGB")


def _is_paper(image: Image.Image) -> bool:
    """A logo is small, and most of a photograph is dark or coloured."""
    if max(image.size) < _LEAST_SIDE:
        return False
    _, saturation, light = (
        image.resize((64, 64), Image.Resampling.NEAREST).convert("RGB").convert("HSV").split()
    )
    paper = ImageChops.darker(saturation.point(lambda s: s < 110), light.point(lambda v: v > 100))
    return paper.histogram()[1] > 0.4 * 64 * 64


def _is_blank(image: Image.Image) -> bool:
    """Reducing it averages the grain away."""
    levels = image.convert("L").reduce(3).histogram()
    usual = levels.index(max(levels))
    return sum(count for level, count in enumerate(levels) if abs(level - usual) > 40) < 20
