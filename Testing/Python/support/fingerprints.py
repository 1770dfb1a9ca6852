"""All that VTK data holds, as plain values that are equal only where every bit is."""
import hashlib

from vtkmodules.vtkCommonCore import vtkDataArray


def of_array(array):
    if array.IsA("vtkDataArray") and not array.IsA("vtkBitArray") and array.GetNumberOfValues():
        values = memoryview(array).tobytes()
    else:
        values = repr([array.GetValue(i) for i in range(array.GetNumberOfValues())]).encode()
    components = [array.GetComponentName(c) for c in range(array.GetNumberOfComponents())]
    units = array.GetInformation().Get(vtkDataArray.UNITS_LABEL())
    return (array.GetName(), array.GetDataTypeAsString(), array.GetNumberOfTuples(), components,
            units, hashlib.sha256(values).hexdigest())


def of_arrays(arrays):
    has_attributes = arrays.IsA("vtkDataSetAttributes")
    return [(of_array(arrays.GetAbstractArray(i)), has_attributes and arrays.IsArrayAnAttribute(i))
            for i in range(arrays.GetNumberOfArrays())]


def of_leaves(tree):
    leaves, found = tree.NewTreeIterator(), []
    leaves.SkipEmptyNodesOff()
    leaves.InitTraversal()
    while not leaves.IsDoneWithTraversal():
        name = leaves.GetCurrentMetaData().Get(tree.NAME()) if leaves.HasCurrentMetaData() else None
        leaf = leaves.GetCurrentDataObject()
        found.append((leaves.GetCurrentFlatIndex(), name, leaf and fingerprint(leaf)))
        leaves.GoToNextItem()
    return found


def fingerprint(data):
    found = {"class": data.GetClassName(), "cells": data.GetNumberOfCells(),
             "field data": of_arrays(data.GetFieldData())}
    if data.IsA("vtkDataObjectTree"):
        return found | {"leaves": of_leaves(data)}
    for kind in ("Verts", "Lines", "Polys", "Strips"):
        cells = getattr(data, f"Get{kind}")()
        if cells.GetNumberOfCells():
            found[kind] = of_array(cells.GetOffsetsArray()), of_array(cells.GetConnectivityArray())
    return found | {"points": data.GetPoints() and of_array(data.GetPoints().GetData()),
                    "point data": of_arrays(data.GetPointData()),
                    "cell data": of_arrays(data.GetCellData())}
