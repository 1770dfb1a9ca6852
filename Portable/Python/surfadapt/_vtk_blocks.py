"""The surfaces in any VTK data, and an output of the same structure."""
from __future__ import annotations

from typing import Any, Iterator, NamedTuple, Optional

import numpy as np
from vtkmodules.vtkCommonDataModel import vtkCompositeDataSet, vtkMultiBlockDataSet, vtkPolyData

from ._errors import InputError
from ._job import Values
from ._vtk_arrays import values_of

# The array in which the numbers of points and cells pass through VTK's filter.
NUMBERS_NAME = "SurfAdaptNumbers"


class Block(NamedTuple):
    """One data set of an input, as polygonal data."""
    data: Any
    flat_index: int
    # For messages: its name, and the numbers by which the user knows its points and cells.
    name: str
    point_numbers: Optional[Values] = None
    cell_numbers: Optional[Values] = None


def leaves_of(tree: Any, skips_empty: bool = True) -> Iterator[Any]:
    """The tree's iterator, at each leaf in turn."""
    leaves = tree.NewTreeIterator()
    leaves.SetSkipEmptyNodes(skips_empty)
    leaves.InitTraversal()
    while not leaves.IsDoneWithTraversal():
        yield leaves
        leaves.GoToNextItem()


def filtered(algorithm: Any, data: Any) -> Any:
    """On a copy, so that the input's own pipeline stays as it is."""
    copy = data.NewInstance()
    copy.ShallowCopy(data)
    algorithm.SetInputDataObject(copy)
    algorithm.Update()
    return algorithm.GetOutputDataObject(0)


def check_lengths(arrays: Any, count: int, entities: str) -> None:
    """VTK's filter would read beyond their ends before the library sees them."""
    for array in map(arrays.GetAbstractArray, range(arrays.GetNumberOfArrays())):
        if array.GetNumberOfTuples() < count:
            raise InputError(f'The array "{array.GetName()}" has {array.GetNumberOfTuples()} '
                             f"tuples for {count} {entities}. Fill it or remove it.")


def take_numbers(arrays: Any, count: int) -> Optional[Values]:
    array = arrays.GetArray(NUMBERS_NAME)
    arrays.RemoveArray(NUMBERS_NAME)
    is_whole = array is not None and array.GetNumberOfTuples() == count
    return values_of(array).astype(np.int64) if is_whole else None


def block_of(data: Any, flat_index: int, name: str) -> Block:
    if data.IsA("vtkPolyData"):
        return Block(data, flat_index, name)
    from vtkmodules.vtkFiltersGeometry import vtkDataSetSurfaceFilter
    check_lengths(data.GetPointData(), data.GetNumberOfPoints(), "points")
    check_lengths(data.GetCellData(), data.GetNumberOfCells(), "cells")
    extractor = vtkDataSetSurfaceFilter()
    extractor.PassThroughPointIdsOn()
    extractor.PassThroughCellIdsOn()
    extractor.SetOriginalPointIdsName(NUMBERS_NAME)
    extractor.SetOriginalCellIdsName(NUMBERS_NAME)
    surface = filtered(extractor, data)
    surface.GetFieldData().PassData(data.GetFieldData())
    return Block(surface, flat_index, name,
                 take_numbers(surface.GetPointData(), surface.GetNumberOfPoints()),
                 take_numbers(surface.GetCellData(), surface.GetNumberOfCells()))


def name_of_leaf(leaves: Any) -> str:
    name = leaves.HasCurrentMetaData() and leaves.GetCurrentMetaData().Get(
        vtkCompositeDataSet.NAME())
    return f'"{name}"' if name else str(leaves.GetCurrentFlatIndex())


def read_blocks(given: Any, warnings: list[str]) -> list[Block]:
    """The data sets with cells: polygonal data as it is, and the outer surface of any other."""
    if given.IsA("vtkDataObjectTree"):
        leaves = [(at.GetCurrentDataObject(), at.GetCurrentFlatIndex(), name_of_leaf(at))
                  for at in leaves_of(given)]
    elif given.IsA("vtkDataSet") or given.IsA("vtkHyperTreeGrid"):
        leaves = [(given, 0, "")]
    else:
        raise TypeError(f"A {given.GetClassName()} has no surface. Give a data set, or blocks.")
    blocks = []
    for data, flat_index, name in leaves:
        if data.IsA("vtkHyperTreeGrid"):
            from vtkmodules.vtkFiltersHyperTree import vtkHyperTreeGridGeometry
            data = filtered(vtkHyperTreeGridGeometry(), data)
        if not data.IsA("vtkDataSet"):
            warnings.append(f"Block {name} is a {data.GetClassName()}, which has no surface, so it "
                            "comes out empty.")
        elif data.GetNumberOfCells() > 0:
            blocks.append(block_of(data, flat_index, name))
    return blocks


def new_output(given: Any) -> Any:
    """Empty, and of the class that a filter makes of this input."""
    if not given.IsA("vtkDataObjectTree"):
        return vtkPolyData()
    # From VTK 9.6 on, AMR data is a tree, but one that holds only grids.
    return vtkMultiBlockDataSet() if given.IsA("vtkAMRDataObject") else given.NewInstance()


def write_blocks(given: Any, surfaces: dict[int, Any], output: Any) -> None:
    """Puts each surface at its flat index, and empty ones in the places of other data sets."""
    if not given.IsA("vtkDataObjectTree"):
        output.ShallowCopy(surfaces.get(0, vtkPolyData()))
        return
    output.CopyStructure(given)
    output.GetFieldData().PassData(given.GetFieldData())
    for at in leaves_of(given, skips_empty=False):
        if at.GetCurrentDataObject() is not None:
            output.SetDataSet(at, surfaces.get(at.GetCurrentFlatIndex(), vtkPolyData()))
