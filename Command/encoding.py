"""Names that are not in UTF-8. VTK takes and gives those as bytes."""
import os
from pathlib import Path
from typing import Union

VtkText = Union[str, bytes]


def for_vtk(name: Union[VtkText, Path]) -> VtkText:
    """A file's name or an argument, byte for byte."""
    raw = os.fsencode(name)
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw


def as_text(name: VtkText) -> str:
    return name.decode("latin-1") if isinstance(name, bytes) else name


def as_bytes(name: VtkText) -> bytes:
    return name if isinstance(name, bytes) else name.encode()


def legible(text: str) -> str:
    """With the bytes that Python could not decode, as in a file's name, taken for Latin-1."""
    return text.translate({0xDC00 + byte: byte for byte in range(0x80, 0x100)})


def typed_name(argument: str) -> str:
    """The name of an array or a part, as the command knows it once the input is read."""
    return as_text(for_vtk(argument))
