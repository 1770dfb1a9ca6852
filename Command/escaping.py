"""VTK's XML writers print an array's name as it is, so a quote or < in one would ruin the file."""
from typing import Any, Optional
from xml.sax.saxutils import escape

from paraview import simple
from vtkmodules.vtkCommonCore import vtkIntArray
from vtkmodules.vtkCommonDataModel import vtkPolyData
from vtkmodules.vtkIOXML import vtkXMLPolyDataWriter


def writers_escape_names() -> bool:
    """Asked of the writer, so that a VTK without the fault does not escape them twice."""
    array, data, writer = vtkIntArray(), vtkPolyData(), vtkXMLPolyDataWriter()
    array.SetName("<")
    array.InsertNextValue(0)
    data.GetFieldData().AddArray(array)
    writer.SetInputData(data)
    writer.WriteToOutputStringOn()
    writer.Write()
    return "&lt;" in writer.GetOutputString()


def with_escaped_names(source: Any, time: Optional[float]) -> Any:
    def changes(arrays: Any) -> list[str]:
        pairs = [(name, escape(name, {'"': "&quot;"})) for name in arrays.keys()]
        return [name for old, new in pairs if old != new for name in (old, new)]

    points, cells, fields = map(changes, (source.PointData, source.CellData, source.FieldData))
    if not points + cells + fields or writers_escape_names():
        return source
    renamed = simple.RenameArrays(
        Input=source, PointArrays=points, CellArrays=cells, FieldArrays=fields)
    renamed.UpdatePipeline(time)
    return renamed
