"""Reads and writes files with the VTK classes, and compares the results."""
import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy

from .running import attempt, listen, make, refusal

# A square with a flap. Every list differs from the others, so that no mix-up can hide.
MESH = """MeshVersionFormatted 2
Dimension 3
Vertices
5
0 0 0 1
1 0 0 2
1 1 0 3
0 1 0 4
2 0.5 1.25e-1 5
Triangles
1
2 5 3 7
Quadrilaterals
1
1 2 3 4 8
Edges
2
1 2 9
2 3 6
Ridges
1
2
RequiredEdges
1
1
RequiredTriangles
1
1
Corners
2
2
3
RequiredVertices
2
5
3
End
"""


def solution(types, lines, dimension=3, keyword="SolAtVertices"):
    rows = "\n".join(" ".join(map(str, line)) for line in lines)
    return (f"MeshVersionFormatted 2\nDimension {dimension}\n{keyword}\n{len(lines)}\n"
            f"{len(types)} {' '.join(map(str, types))}\n{rows}\nEnd\n")


def put(path, text):
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


def format_of(path):
    return "Medit" if path.suffix.lower().startswith((".mesh", ".sol")) else "Modulef"


def try_read(path, **properties):
    return attempt(format_of(path) + "Reader", FileName=str(path), **properties)


def read(path, **properties):
    outcome = try_read(path, **properties)
    assert not outcome.errors and not outcome.warnings
    return outcome.output


def read_refusal(path, **properties):
    return refusal(format_of(path) + "Reader", FileName=str(path), **properties)


def try_write(data, path, **properties):
    """The errors and the warnings."""
    writer = make(format_of(path) + "Writer", data, FileName=str(path), **properties)
    errors, warnings = listen(writer, "ErrorEvent"), listen(writer, "WarningEvent")
    assert writer.Write() == (not errors)
    return errors, warnings


def write(data, path, **properties):
    assert try_write(data, path, **properties) == ([], [])
    return path


def write_refusal(data, path, **properties):
    errors, _ = try_write(data, path, **properties)
    assert len(errors) == 1 and path.stem in errors[0]
    return errors[0]


def cells_of(cells):
    ids, offsets = vtk_to_numpy(cells.GetConnectivityArray()), vtk_to_numpy(cells.GetOffsetsArray())
    return [ids[begin:end].tolist() for begin, end in zip(offsets, offsets[1:])]


def arrays_of(attributes):
    arrays = map(attributes.GetArray, range(attributes.GetNumberOfArrays()))
    return {array.GetName(): vtk_to_numpy(array).copy() for array in arrays}


def contents(data):
    return {
        "points": vtk_to_numpy(data.GetPoints().GetData()).copy(),
        "cells": [cells_of(cells) for cells in (data.GetVerts(), data.GetLines(), data.GetPolys())],
        "point arrays": arrays_of(data.GetPointData()),
        "cell arrays": arrays_of(data.GetCellData()),
    }


def assert_same(first, second):
    np.testing.assert_equal(contents(first), contents(second))
