"""The data behind a proxy, for the small changes that no filter of ParaView's makes."""
from typing import Any, Iterable, Iterator, NamedTuple

from paraview import simple
from vtkmodules.vtkCommonCore import vtkStringArray
from vtkmodules.vtkCommonDataModel import vtkCompositeDataSet
from vtkmodules.vtkFiltersCore import vtkStaticCleanPolyData

from encoding import VtkText


class Block(NamedTuple):
    data: Any
    # The names of the blocks that it is in, and its own last. Empty outside a composite.
    path: tuple[VtkText, ...]


def data_of(source: Any) -> Any:
    """The proxy must be up to date."""
    return source.GetClientSideObject().GetOutputDataObject(source.Port)


def source_of(data: Any) -> Any:
    source = simple.TrivialProducer()
    source.GetClientSideObject().SetOutput(data)
    source.UpdatePipeline()
    return source


def visit(iterator: Any) -> Iterator[Any]:
    iterator.InitTraversal()
    while not iterator.IsDoneWithTraversal():
        yield iterator
        iterator.GoToNextItem()


def children_of(data: Any) -> Iterator[Any]:
    """An iterator at each child of a composite in turn."""
    iterator = data.NewIterator()
    if iterator.IsA("vtkDataObjectTreeIterator"):
        iterator.VisitOnlyLeavesOff()
        iterator.TraverseSubTreeOff()
    return visit(iterator)


def blocks_of(data: Any, path: tuple[VtkText, ...] = ()) -> Iterator[Block]:
    """The data sets that have cells."""
    if data.IsA("vtkDataSet") and data.GetNumberOfCells() > 0:
        yield Block(data, path)
    if not data.IsA("vtkCompositeDataSet"):
        return
    for child in children_of(data):
        name = child.HasCurrentMetaData() and child.GetCurrentMetaData().Get(
            vtkCompositeDataSet.NAME())
        # The partitions of a block are one part.
        own = () if data.IsA("vtkPartitionedDataSet") else (
            name or f"block_{child.GetCurrentFlatIndex()}",)
        yield from blocks_of(child.GetCurrentDataObject(), path + own)


def copy_of(data: Any) -> Any:
    """One whose blocks can gain and lose arrays. The arrays themselves are shared."""
    copy = data.NewInstance()
    if not data.IsA("vtkCompositeDataSet"):
        copy.ShallowCopy(data)
        return copy
    copy.CopyStructure(data)
    copy.GetFieldData().PassData(data.GetFieldData())
    for leaf in visit(data.NewIterator()):
        copy.SetDataSet(leaf, copy_of(leaf.GetCurrentDataObject()))
    return copy


def arrays_in(attributes: Any) -> list[Any]:
    return [attributes.GetAbstractArray(i) for i in range(attributes.GetNumberOfArrays())]


def point_and_cell_arrays(data: Any) -> Iterator[Any]:
    for block in blocks_of(data):
        yield from arrays_in(block.data.GetPointData()) + arrays_in(block.data.GetCellData())


def add_array(attributes: Any, array: Any, name: str, values: Iterable[Any]) -> None:
    array.SetName(name)
    for value in values:
        array.InsertNextValue(value)
    attributes.AddArray(array)


def add_texts(data: Any, name: str, texts: Iterable[VtkText]) -> None:
    add_array(data.GetFieldData(), vtkStringArray(), name, texts)


def texts_of(data: Any, name: str) -> list[VtkText]:
    array = vtkStringArray.SafeDownCast(data.GetFieldData().GetAbstractArray(name))
    return [array.GetValue(i) for i in range(array.GetNumberOfValues())] if array else []


def first_face(data: Any) -> int:
    """Vertex cells and lines come before it."""
    return data.GetNumberOfVerts() + data.GetNumberOfLines() if data.IsA("vtkPolyData") else 0


def has_seams(surface: Any) -> bool:
    """Whether polygonal data has coincident points."""
    cleaner = vtkStaticCleanPolyData()
    cleaner.SetInputData(surface)
    cleaner.SetTolerance(0)
    cleaner.Update()
    return cleaner.GetOutput().GetNumberOfPoints() < surface.GetNumberOfPoints()
