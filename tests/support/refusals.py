"""Reading a file that must be refused."""

import pytest

from loader.errors import DocumentError
from loader.extractors import read_grids


def cause_of(path):
    with pytest.raises(DocumentError) as raised:
        list(read_grids(path))
    assert raised.value.file == str(path)
    return raised.value.cause
