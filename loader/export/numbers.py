"""One spelling of a number for every output format."""

from decimal import Decimal


def number_text(number: float) -> str:
    """The shortest digits that read back as the same number, with no exponent and no `.0`."""
    text = repr(number + 0.0)
    return (f"{Decimal(text):f}" if "e" in text else text).removesuffix(".0")
