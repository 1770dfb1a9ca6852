"""Divides polygons with the same classes of VTK that the native filters use."""
from __future__ import annotations

from vtkmodules.vtkCommonCore import vtkIdList
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolygon

from ._job import Values
from ._vtk_arrays import values_of


class EarCutter:
    def __init__(self) -> None:
        self.polygon, self.ears = vtkPolygon(), vtkIdList()
        self.points, self.ids = self.polygon.GetPoints(), self.polygon.GetPointIds()
        self.points.SetDataTypeToDouble()

    def __call__(self, outline: Values) -> list[int]:
        self.ids.SetNumberOfIds(len(outline))
        self.points.SetNumberOfPoints(len(outline))
        for k, point in enumerate((outline - outline[0]).tolist()):
            self.ids.SetId(k, k)
            self.points.SetPoint(k, point)
        self.points.Modified()
        if not self.polygon.EarCutTriangulation(self.ears):
            return self.cut_keyhole(outline.tolist())
        ears = [self.ears.GetId(i) for i in range(self.ears.GetNumberOfIds())]
        # In the polygon's own order, a triangle faces as the polygon does.
        return [k for i in range(0, len(ears) - 2, 3) for k in sorted(ears[i:i + 3])]

    def cut_keyhole(self, outline: list[list[float]]) -> list[int]:
        """vtkPolygon fails on an outline that touches itself, as where a slit leads to a hole."""
        from vtkmodules.vtkFiltersGeneral import vtkContourTriangulator
        first_equals, triangles = vtkIdList(), vtkCellArray()
        for point in outline:
            first_equals.InsertNextId(outline.index(point))
        if not vtkContourTriangulator.TriangulatePolygon(first_equals, self.points, triangles):
            return []
        return values_of(triangles.GetConnectivityArray()).ravel().tolist()
