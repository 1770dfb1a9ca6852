"""A surface as NumPy arrays."""
from __future__ import annotations

from typing import TYPE_CHECKING, Mapping, Optional

import numpy as np

from ._errors import InputError
from ._job import Values

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

# The kinds of cells in the order of their rows in the cell data, with their numbers of corners.
CELL_SIZES = {"vertices": 1, "lines": 2, "triangles": 3, "quads": 4}


class Mesh:
    """Points, cells as rows of indices from 0, and named arrays with a row for each of them.

    `lines` along edges are kept as curves, and `vertices` are points that stay where they are. The
    rows of `cell_data` are for the vertices, lines, triangles and quads, in that order. Arrays are
    not copied, and no function changes them.
    """

    points: Values
    triangles: Values
    quads: Values
    lines: Values
    vertices: Values
    point_data: dict[str, Values]
    cell_data: dict[str, Values]
    field_data: dict[str, Values]

    def __init__(self, points: ArrayLike, triangles: ArrayLike = (),
                 point_data: Optional[Mapping[str, ArrayLike]] = None,
                 cell_data: Optional[Mapping[str, ArrayLike]] = None,
                 field_data: Optional[Mapping[str, ArrayLike]] = None, *,
                 quads: ArrayLike = (), lines: ArrayLike = (), vertices: ArrayLike = ()) -> None:
        self.points = as_points(points)
        self.triangles = as_cells(triangles, "triangles")
        self.quads = as_cells(quads, "quads")
        self.lines = as_cells(lines, "lines")
        self.vertices = as_cells(vertices, "vertices")
        cell_count = sum(len(getattr(self, kind)) for kind in CELL_SIZES)
        self.point_data = as_data(point_data, "point", len(self.points))
        self.cell_data = as_data(cell_data, "cell", cell_count)
        self.field_data = as_data(field_data, "field", None)

    @property
    def triangle_rows(self) -> slice:
        """Where the triangles are in the cell data: mesh.cell_data["Id"][mesh.triangle_rows]."""
        first = len(self.vertices) + len(self.lines)
        return slice(first, first + len(self.triangles))

    def checked(self) -> Mesh:
        """A mesh of the same arrays. Raises as the constructor does, if they were changed amiss."""
        return Mesh(self.points, self.triangles, self.point_data, self.cell_data, self.field_data,
                    quads=self.quads, lines=self.lines, vertices=self.vertices)

    def __repr__(self) -> str:
        counts = [f"{len(getattr(self, kind))} {kind}" for kind in ("points", *CELL_SIZES)
                  if kind in ("points", "triangles") or len(getattr(self, kind))]
        names = [f"{kind}={list(getattr(self, kind))}"
                 for kind in ("point_data", "cell_data", "field_data") if getattr(self, kind)]
        return f"<Mesh {', '.join(counts + names)}>"


def as_array(given: ArrayLike, subject: str) -> Values:
    if isinstance(given, np.ma.MaskedArray) and np.any(given.mask):
        raise InputError(f"Some values of {subject} are masked. Fill them.")
    try:
        array = np.asarray(given)
        is_ragged = array.dtype == object and any(np.ndim(item) for item in array.flat)
    except ValueError:
        is_ragged = True
    if is_ragged:
        raise InputError(f"The rows of {subject} differ in length. Give all the same.")
    return array


def is_real(array: Values) -> bool:
    return array.dtype.kind == "f" and array.dtype.itemsize in (4, 8)


def as_points(given: ArrayLike) -> Values:
    points = as_array(given, "the points")
    if points.shape[:1] == (0,):
        return points.reshape(0, 3).astype(points.dtype if is_real(points) else float)
    if not is_real(points) and points.dtype.kind not in "iu":
        raise TypeError(f"The points are of type {points.dtype}. Give float32 or float64.")
    if points.shape[1:] != (3,):
        raise InputError(f"The points have the shape {points.shape}. Give x, y and z in each row, "
                         "with a z of 0 for a flat mesh.")
    return points


def as_cells(given: ArrayLike, kind: str) -> Values:
    cells = as_array(given, f"the {kind}")
    row = () if kind == "vertices" else (CELL_SIZES[kind],)
    if cells.shape[:1] == (0,):
        return np.empty((0, *row), np.int32)
    if cells.dtype.kind not in "iu":
        raise TypeError(f"The {kind} are of type {cells.dtype}. Give integers: indices of points.")
    if cells.ndim == 0 or cells.shape[1:] != row:
        raise InputError(f"The {kind} have the shape {cells.shape}. Give "
                         + (f"{row[0]} indices in each row." if row else "a list of indices."))
    return cells


def as_data(given: Optional[Mapping[str, ArrayLike]], place: str,
            count: Optional[int]) -> dict[str, Values]:
    if given is not None and not hasattr(given, "items"):
        raise TypeError(f"{place}_data is a {type(given).__name__}. Give a dict of arrays.")
    arrays = {}
    for name, values in given.items() if given is not None else ():
        if not isinstance(name, str):
            raise TypeError(f"A {place} array has the name {name!r}. Give it a string.")
        subject = f'the {place} array "{name}"'
        array = as_array(values, subject)
        array = np.atleast_1d(array) if count is None else array
        if array.dtype.kind in "fc" and not is_real(array):
            raise TypeError(f"The type of {subject} is {array.dtype}, which cannot be "
                            "interpolated. Give float32 or float64.")
        if 0 in array.shape[1:] or (count is not None and array.shape[:1] != (count,)):
            raise InputError(f"The shape of {subject} is {array.shape}. Give it a row with values "
                             + ("for each item." if count is None
                                else f"for each of the {count} {place}s."))
        arrays[name] = array
    return arrays
