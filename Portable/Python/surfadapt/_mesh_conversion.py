"""A Mesh as the input of a job, and a job's result as a Mesh."""
from __future__ import annotations

import math
from typing import Optional

import numpy as np

from ._job import Job, ResultArray, Values
from ._library import Change, Content, Port, Role
from ._mesh import CELL_SIZES, Mesh

DATA = {Role.POINT_DATA: "point_data", Role.CELL_DATA: "cell_data", Role.FIELD_DATA: "field_data"}


def as_indices(cells: Values) -> Values:
    if cells.dtype.kind == "u":
        # So that no index out of range wraps round.
        cells = np.minimum(cells.astype(np.uint64), np.uint64(2**63 - 1))
    return cells if cells.dtype == np.int32 else cells.astype(np.int64, copy=False)


def add_polygons(job: Job, triangles: Values, quads: Values) -> None:
    if not len(triangles) or not len(quads):
        job.add_numbers(Role.POLYGONS, as_indices(quads if len(quads) else triangles))
        return
    corners = np.concatenate([as_indices(triangles).ravel(), as_indices(quads).ravel()])
    offsets = np.cumsum(np.repeat([0, 3, 4], [1, len(triangles), len(quads)]), dtype=corners.dtype)
    job.add_numbers(Role.POLYGONS, corners[:, None])
    job.add_numbers(Role.POLYGON_OFFSETS, offsets[:, None])


def add_array(job: Job, role: Role, name: str, array: Values) -> None:
    rows = array.reshape(len(array), math.prod(array.shape[1:]))
    if array.dtype.kind in "biuf":
        # Three or four unsigned bytes would be taken for a colour.
        job.add_numbers(role, rows.astype(np.int8) if array.dtype == bool else rows, name)
    else:
        labels = (item if isinstance(item, (str, bytes)) else repr(item) for item in rows.flat)
        job.add_opaque(role, labels, rows.shape, name)


def add_mesh(job: Job, port: Port, mesh: Mesh) -> None:
    """The mesh has to be checked."""
    job.add_block(port)
    job.add_numbers(Role.POINTS, mesh.points)
    job.add_numbers(Role.VERTICES, as_indices(mesh.vertices)[:, None])
    job.add_numbers(Role.LINES, as_indices(mesh.lines))
    add_polygons(job, mesh.triangles, mesh.quads)
    for role, attribute in DATA.items():
        for name, array in getattr(mesh, attribute).items():
            add_array(job, role, name, array)


def shaped(array: ResultArray, origins: list[Values]) -> Values:
    """With the type of its origin, and the shape of its rows."""
    values = array.values
    if array.origin is None:
        return values[:, 0] if values.shape[1] == 1 else values
    origin = origins[array.origin]
    if array.content == Content.SAME_VALUES:
        return origin.copy()
    if array.content == Content.ORIGIN_TUPLES:
        return origin[values[:, 0]]
    if origin.dtype == bool and values.dtype == np.int8:
        values = values != 0
    is_alike = values.shape[1] == math.prod(origin.shape[1:])
    return values.reshape(len(values), *origin.shape[1:]) if is_alike else values


def rebuilt_cells(job: Job) -> tuple[dict[str, Values], Optional[Values]]:
    """The cells by their kind; and the new order of the cell data, if it changes."""
    def cells_of(role: Role, size: int) -> Values:
        values = job.values(0, role)
        return np.empty((0, size), np.int32) if values is None else values.reshape(-1, size)
    cells = {"vertices": cells_of(Role.VERTICES, 1)[:, 0], "lines": cells_of(Role.LINES, 2)}
    offsets = job.values(0, Role.POLYGON_OFFSETS)
    if offsets is None:
        return {**cells, "triangles": cells_of(Role.POLYGONS, 3)}, None
    corners, starts = cells_of(Role.POLYGONS, 1)[:, 0], offsets[:-1]
    sizes = np.diff(offsets[:, 0])
    for kind in ("triangles", "quads"):
        cells[kind] = corners[starts[sizes == CELL_SIZES[kind]] + np.arange(CELL_SIZES[kind])]
    others = np.zeros(len(cells["vertices"]) + len(cells["lines"]), sizes.dtype)
    return cells, np.argsort(np.concatenate([others, sizes]), kind="stable")


def mesh_of_result(job: Job, given: Mesh) -> Mesh:
    point_data, cell_data, field_data = (
        {array.name: shaped(array, list(getattr(given, attribute).values()))
         for array in job.arrays(0, role)} for role, attribute in DATA.items())
    if job.change() == Change.UNCHANGED:
        points = given.points.copy()
        cells = {kind: getattr(given, kind).copy() for kind in CELL_SIZES}
    else:
        points = job.arrays(0, Role.POINTS)[0].values
        cells, order = rebuilt_cells(job)
        if order is not None:
            cell_data = {name: array[order] for name, array in cell_data.items()}
    return Mesh(points, point_data=point_data, cell_data=cell_data, field_data=field_data, **cells)
