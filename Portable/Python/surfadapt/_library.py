"""The C library beside this file, declared as in surfadapt.h."""
import ctypes
import functools
import sys
from ctypes import POINTER, c_char_p, c_double, c_int, c_int32, c_int64, c_uint32, c_void_p
from enum import IntEnum, IntFlag
from pathlib import Path

INTERFACE_VERSION = 1

# Each type's number is its place here, and the opaque one comes after them.
NUMBER_TYPES = ("i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8")
OPAQUE = len(NUMBER_TYPES)


class Status(IntEnum):
    OK, BAD_INPUT, ABORTED, NO_MEMORY, INTERNAL_ERROR = range(5)


class Role(IntEnum):
    POINTS = 0
    VERTICES, VERTEX_OFFSETS = 1, 2
    LINES, LINE_OFFSETS = 3, 4
    POLYGONS, POLYGON_OFFSETS = 5, 6
    STRIPS, STRIP_OFFSETS = 7, 8
    POINT_NUMBERS, CELL_NUMBERS = 9, 10
    POINT_DATA, CELL_DATA, FIELD_DATA = 11, 12, 13


class Attribute(IntFlag):
    SCALARS, NORMALS, GLOBAL_IDS, NUMBERING = 1, 2, 4, 8


class Content(IntEnum):
    NEW_VALUES, SAME_VALUES, ORIGIN_TUPLES = range(3)


class Change(IntEnum):
    EMPTIED, UNCHANGED, REBUILT = range(3)


class Port(IntEnum):
    INPUT, GEOMETRY = range(2)


class ArrayView(ctypes.Structure):
    _fields_ = [("role", c_int32), ("type", c_int32), ("values", c_void_p), ("tuples", c_int64),
                ("components", c_int32), ("attributes", c_uint32), ("name", c_char_p),
                ("origin", c_int32), ("content", c_int32)]


ProgressCall = ctypes.CFUNCTYPE(c_int, c_double, c_void_p)
TriangulatorCall = ctypes.CFUNCTYPE(c_int32, POINTER(c_double), c_int32, POINTER(c_int32), c_void_p)

# The result's type, and then those of the arguments.
PROTOTYPES: dict[str, list[object]] = {
    "Version": [c_char_p],
    "CreateJob": [c_void_p, c_char_p],
    "DestroyJob": [None, c_void_p],
    "SetNumbers": [c_int, c_void_p, c_char_p, c_void_p, c_int32],
    "SetTexts": [c_int, c_void_p, c_char_p, POINTER(c_char_p), c_int32],
    "AddBlock": [c_int, c_void_p, c_int, c_char_p],
    "AddArray": [c_int, c_void_p, POINTER(ArrayView)],
    "SetProgress": [c_int, c_void_p, ProgressCall, c_void_p],
    "SetTriangulator": [c_int, c_void_p, TriangulatorCall, c_void_p],
    "Run": [c_int, c_void_p],
    "Abort": [None, c_void_p],
    "Error": [c_char_p, c_void_p],
    "Warning": [c_char_p, c_void_p, c_int32],
    "ResultChange": [c_int, c_void_p],
    "ResultArray": [POINTER(ArrayView), c_void_p, c_int32, c_int32, c_int32],
}


@functools.cache
def load() -> ctypes.CDLL:
    names = {"win32": "surfadapt.dll", "darwin": "libsurfadapt.dylib"}
    path = Path(__file__).resolve().with_name(names.get(sys.platform, "libsurfadapt.so"))
    try:
        library = ctypes.CDLL(str(path))
    except OSError as fault:
        raise ImportError(f"SurfAdapt's library cannot be loaded: {fault}. Take the package that "
                          "was made for this system, or build one on it.") from None
    if library.SurfAdaptInterfaceVersion() != INTERFACE_VERSION:
        raise ImportError(f"{path} is from another release of SurfAdapt. Install the package anew.")
    for name, (result, *arguments) in PROTOTYPES.items():
        function = getattr(library, f"SurfAdapt{name}")
        function.restype, function.argtypes = result, arguments
    return library
