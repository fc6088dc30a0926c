"""A scanner for drawn pages, with the faults of real ones."""

from io import BytesIO
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageFilter

from loader.extractors.pdf.scanned import picture
from loader.extractors.source import Source


class Scanner(NamedTuple):
    dpi: int = 300
    skew: float = 0.0  # degrees anticlockwise
    blur: float = 0.7  # pixels
    grain: float = 8.0  # grey levels
    shadow: float = 0.0  # the share of the light that is lost towards the spine
    specks: int = 0  # in a square inch
    bilevel: int = 0  # the threshold: the higher, the heavier the type

    def scan(self, pdf: bytes, number: int = 1) -> Image.Image:
        random = np.random.default_rng(number)
        fine = picture(Source(pdf), number, 1.5 * self.dpi / 72).convert("L")
        fine = fine.rotate(self.skew, Image.Resampling.BILINEAR, expand=True, fillcolor=255)
        image = fine.resize((round(fine.width / 1.5), round(fine.height / 1.5)), Image.Resampling.BOX)
        grey = np.array(image)
        for _ in range(round(self.specks * grey.size / self.dpi**2)):
            y, x, side = *random.integers(grey.shape), random.integers(1, 2 + self.dpi // 100)
            grey[y : y + side, x : x + side] = 0
        grey = np.asarray(Image.fromarray(grey).filter(ImageFilter.GaussianBlur(self.blur)))
        light = 1 - self.shadow * np.linspace(1, 0, image.width) ** 2
        grey = (20 + 0.86 * grey) * light + random.normal(0, self.grain, grey.shape)
        if self.bilevel:
            return Image.fromarray(grey > self.bilevel).convert("L")
        file = BytesIO()
        Image.fromarray(grey.clip(0, 255).astype(np.uint8)).save(file, "JPEG", quality=60)
        return Image.open(file)
