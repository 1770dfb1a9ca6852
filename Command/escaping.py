"""Names in XML files. VTK prints them as they are, so a quote, a < or Latin-1 ruins the file."""
import re
from functools import partial
from pathlib import Path
from typing import Any, Callable, Iterator
from xml.sax.saxutils import escape

from vtkmodules.vtkCommonCore import vtkIntArray
from vtkmodules.vtkCommonDataModel import vtkCompositeDataSet, vtkPolyData
from vtkmodules.vtkIOXML import vtkXMLPolyDataWriter

import datasets
from encoding import VtkText, as_text
from reporting import Reporter

# A name, and the way to change it.
Named = tuple[VtkText, Callable[[str], None]]


def escaped(name: VtkText) -> str:
    """XML has no way to write the other control characters."""
    return escape(re.sub("[\0-\x08\x0b\x0c\x0e-\x1f]", "\ufffd", as_text(name)),
                  {'"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"})


def writers_escape(kind: str) -> bool:
    """Asked of the writer, so that a VTK without the fault does not escape names twice."""
    array, data, writer = vtkIntArray(), vtkPolyData(), vtkXMLPolyDataWriter()
    array.SetName("<" if kind == "arrays" else "a")
    array.SetComponentName(0, "<" if kind == "components" else "a")
    array.InsertNextValue(0)
    data.GetFieldData().AddArray(array)
    writer.SetInputData(data)
    writer.WriteToOutputStringOn()
    writer.Write()
    return "&lt;" in writer.GetOutputString()


def all_arrays(data: Any) -> list[Any]:
    holders = [data] + [block.data for block in datasets.blocks_of(data) if block.data is not data]
    return list(datasets.point_and_cell_arrays(data)) + [
        array for holder in holders for array in datasets.arrays_in(holder.GetFieldData())]


def array_names(data: Any) -> Iterator[Named]:
    return ((array.GetName(), array.SetName) for array in all_arrays(data) if array.GetName())


def component_names(data: Any) -> Iterator[Named]:
    for array in all_arrays(data):
        for k in range(array.GetNumberOfComponents()):
            if array.GetComponentName(k):
                yield array.GetComponentName(k), partial(array.SetComponentName, k)


def block_names(data: Any) -> Iterator[Named]:
    key = vtkCompositeDataSet.NAME()
    for child in datasets.children_of(data) if data.IsA("vtkCompositeDataSet") else ():
        if child.HasCurrentMetaData() and child.GetCurrentMetaData().Has(key):
            yield child.GetCurrentMetaData().Get(key), partial(child.GetCurrentMetaData().Set, key)
        yield from block_names(child.GetCurrentDataObject())


def renamed(source: Any, finders: list[Callable[[Any], Iterator[Named]]],
            change: Callable[[VtkText], str]) -> Any:
    data = datasets.data_of(source)
    if all(change(name) == name for find in finders for name, _ in find(data)):
        return source
    copy = data.NewInstance()
    copy.DeepCopy(data)
    for name, rename in [each for find in finders for each in find(copy)]:
        rename(change(name))
    return datasets.source_of(copy)


def with_names_in_utf8(source: Any, reporter: Reporter) -> Any:
    def decode(name: VtkText) -> str:
        if isinstance(name, bytes):
            reporter.warn(f"The name {as_text(name)!r} is not in UTF-8, and is read as Latin-1.")
        return as_text(name)

    return renamed(source, [array_names, component_names, block_names], decode)


def with_escaped_names(source: Any) -> Any:
    finders: dict[str, Callable[[Any], Iterator[Named]]] = {
        "arrays": array_names, "components": component_names}
    return renamed(source, [finders[kind] for kind in finders if not writers_escape(kind)], escaped)


def escape_references(index: Path) -> None:
    """In a file that lists others, which are named after it."""
    if escaped(index.stem) == index.stem:
        return
    text = index.read_bytes().decode()
    if f'="{escaped(index.stem)}' not in text:
        text = re.sub(r'( (?:file|Source)=")(.*?\.\w+)("\s*/>)',
                      lambda found: found[1] + escaped(found[2]) + found[3], text, flags=re.DOTALL)
        index.write_bytes(text.encode())
