"""VTK data as the input of a job, and a job's result as VTK data."""
from __future__ import annotations

from typing import Any

import numpy as np
from vtkmodules.vtkCommonCore import vtkIdTypeArray, vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData

from ._job import Job
from ._library import Change, Port, Role
from ._vtk_arrays import add_arrays, add_changed_arrays, fill, to_vtk_array, values_of
from ._vtk_blocks import read_blocks, write_blocks
from ._vtk_polygons import EarCutter

# By VTK's names.
CELLS = {"Verts": (Role.VERTICES, Role.VERTEX_OFFSETS),
         "Lines": (Role.LINES, Role.LINE_OFFSETS),
         "Polys": (Role.POLYGONS, Role.POLYGON_OFFSETS),
         "Strips": (Role.STRIPS, Role.STRIP_OFFSETS)}


def data_of(surface: Any) -> dict[Role, Any]:
    return {Role.POINT_DATA: surface.GetPointData(), Role.CELL_DATA: surface.GetCellData(),
            Role.FIELD_DATA: surface.GetFieldData()}


class VtkInput:
    """Any VTK data, added to a job as blocks of one port."""

    def __init__(self, job: Job, port: Port, given: Any) -> None:
        self.job, self.given = job, given
        self.warnings: list[str] = []
        self.blocks = read_blocks(given, self.warnings)
        job.set_triangulator(EarCutter())
        if not self.blocks:
            # An empty geometry is not the same as none.
            job.add_block(port)
        for block in self.blocks:
            job.add_block(port, block.name)
            add_surface(job, block.data)
            for role, numbers in ((Role.POINT_NUMBERS, block.point_numbers),
                                  (Role.CELL_NUMBERS, block.cell_numbers)):
                if numbers is not None:
                    job.add_numbers(role, numbers)

    def write_result(self, output: Any) -> None:
        """The output is of the class that new_output gives."""
        blocks = [] if self.job.change() == Change.EMPTIED else self.blocks
        write_blocks(self.given, {block.flat_index: surface_of_result(self.job, i, block.data)
                                  for i, block in enumerate(blocks)}, output)


def add_surface(job: Job, surface: Any) -> None:
    if surface.GetNumberOfPoints() > 0:
        job.add_numbers(Role.POINTS, values_of(surface.GetPoints().GetData()))
    for kind, (role, offsets_role) in CELLS.items():
        cells = getattr(surface, f"Get{kind}")()
        job.add_numbers(role, values_of(cells.GetConnectivityArray()))
        job.add_numbers(offsets_role, values_of(cells.GetOffsetsArray()))
    for role, arrays in data_of(surface).items():
        add_arrays(job, role, arrays)


def cells_of_result(job: Job, block: int, role: Role, offsets_role: Role) -> Any:
    cells = vtkCellArray()
    corners, offsets = job.values(block, role), job.values(block, offsets_role)
    if corners is not None:
        if offsets is None:
            offsets = np.arange(0, corners.size + 1, corners.shape[1], np.int32)[:, None]
        cells.SetData(fill(vtkIdTypeArray(), offsets),
                      fill(vtkIdTypeArray(), corners.reshape(-1, 1)))
    return cells


def surface_of_result(job: Job, block: int, given: Any) -> Any:
    """`given` is the polygonal data that has the origins of the arrays."""
    surface = vtkPolyData()
    if job.change() == Change.UNCHANGED:
        surface.ShallowCopy(given)
    else:
        [coordinates] = job.arrays(block, Role.POINTS)
        # ParaView's resampling crashes on a piece that has a list of no points.
        if len(coordinates.values):
            points = vtkPoints()
            points.SetData(to_vtk_array(coordinates))
            surface.SetPoints(points)
            for kind, roles in CELLS.items():
                getattr(surface, f"Set{kind}")(cells_of_result(job, block, *roles))
        surface.GetFieldData().PassData(given.GetFieldData())
    for role, arrays in data_of(surface).items():
        add_changed_arrays(job.arrays(block, role), data_of(given)[role], arrays)
    return surface
