"""The Python functions on VTK data, beside the native classes."""
import inspect
import re

import numpy as np
import pytest
import surfadapt
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkDoubleArray
from vtkmodules.vtkCommonDataModel import vtkPolyData, vtkTable

import cases
from support import running
from support.fingerprints import fingerprint
from support.meshes import connectivity

FUNCTIONS = {"AnisotropicRemesh": surfadapt.remesh, "BezierRefinement": surfadapt.refine,
             "CurvatureMetric": surfadapt.curvature_metric, "MetricQuality": surfadapt.quality,
             "HessianMetric": surfadapt.hessian_metric, "SurfaceFeatures": surfadapt.features,
             "ProximityMetric": surfadapt.proximity_metric}
# Their places among the arrays to process.
ARRAYS = {"MetricArray": 0, "FieldArray": 0, "SubdomainArray": 1, "FixedPointArray": 2,
          "IntersectArray": 3, "SelectionArray": 4, "LevelSetArray": 5}
CHOICES = {"Inverse": 2, "Hermite Diffuse": 1, "Facets": 2, "Single": 0, "Area Weighted": 1,
           "From Input": 2}
pytestmark = pytest.mark.filterwarnings("ignore::surfadapt.SurfAdaptWarning")


def snake_case(name):
    return re.sub("(?<!^)([A-Z][a-z])", r"_\1", name).lower()


def keywords_of(properties):
    return {snake_case(name): value() if callable(value) else
            None if value == ["POINTS", "None"] else value for name, value in properties.items()}


def native_output(kind, data, properties):
    algorithm = running.make(kind, data)
    for name, value in properties.items():
        if name in ARRAYS:
            algorithm.SetInputArrayToProcess(ARRAYS[name], 0, 0, value[0] == "CELLS", value[1])
        elif name == "Geometry":
            algorithm.SetGeometryData(value())
        else:
            is_choice = isinstance(value, str) and value in CHOICES
            getattr(algorithm, f"Set{name}")(CHOICES[value] if is_choice else value)
    algorithm.Update()
    return algorithm.GetOutputDataObject(0)


@pytest.mark.parametrize("name", cases.CASES)
def test_same_output_as_the_native_class(name):
    kind, make_input, properties = cases.CASES[name]
    expected = fingerprint(native_output(kind, make_input(), properties))
    assert expected["cells"] > 0
    assert fingerprint(FUNCTIONS[kind](make_input(), **keywords_of(properties))) == expected


@pytest.mark.parametrize("kind", FUNCTIONS)
def test_cases_use_every_keyword(kind):
    used = {snake_case(name) for other, _, properties in cases.CASES.values() if other == kind
            for name in properties}
    assert used | {"mesh", "progress"} == set(inspect.signature(FUNCTIONS[kind]).parameters)


@pytest.mark.parametrize("name", ["arrays", "regions", "curvature", "quality", "curves"])
def test_same_output_from_numpy_arrays(name):
    kind, _, properties = cases.CASES[name]
    properties = properties | {"SubdomainArray": ["CELLS", "side"]}
    data = cases.torus()
    for arrays, unknown in ((data.GetPointData(), ["n", "global", "ids", "bits", "names"]),
                            (data.GetCellData(), ["matériau"]), (data.GetFieldData(), ["title"])):
        for array in unknown:
            arrays.RemoveArray(array)

    def as_mesh(surface):
        named = [{array.GetName(): vtk_to_numpy(array)
                  for array in map(arrays.GetArray, range(arrays.GetNumberOfArrays()))}
                 for arrays in (surface.GetPointData(), surface.GetCellData(),
                                surface.GetFieldData())]
        return surfadapt.Mesh(
            vtk_to_numpy(surface.GetPoints().GetData()), connectivity(surface.GetPolys(), 3),
            *named, lines=connectivity(surface.GetLines(), 2),
            vertices=connectivity(surface.GetVerts(), 1)[:, 0])

    def bits(mesh):
        named = {**mesh.point_data, "points": mesh.points}, mesh.cell_data, mesh.field_data
        return ([cells.tolist() for cells in (mesh.vertices, mesh.lines, mesh.triangles)],
                [[(key, array.dtype, array.shape, array.tobytes()) for key, array in arrays.items()]
                 for arrays in named])
    expected = as_mesh(native_output(kind, data, properties))
    assert bits(FUNCTIONS[kind](as_mesh(data), **keywords_of(properties))) == bits(expected)


def test_input_stays_as_it_is():
    data = cases.torus()
    before = fingerprint(data)
    for function in FUNCTIONS.values():
        function(data)
    assert fingerprint(data) == before


def test_empty_data():
    assert surfadapt.remesh(vtkPolyData()).GetNumberOfPoints() == 0
    with pytest.raises(surfadapt.InputError, match="geometry has no polygon"):
        surfadapt.remesh(cases.ball(), geometry=vtkPolyData())


def test_data_without_a_surface():
    with pytest.raises(TypeError, match="vtkTable has no surface"):
        surfadapt.remesh(vtkTable())
    blocks = cases.blocks()
    blocks.SetBlock(2, vtkTable())
    with pytest.warns(surfadapt.SurfAdaptWarning, match="is a vtkTable"):
        surfadapt.refine(blocks)


@pytest.mark.parametrize("make_input", [cases.ball, cases.volume])
def test_short_array_is_refused(make_input):
    data = make_input()
    data.GetPointData().AddArray(cases.filled(vtkDoubleArray(), "short", [1, 2]))
    with pytest.raises(surfadapt.InputError, match='"short" has 2 tuples'):
        surfadapt.refine(data)


def test_messages_use_the_numbers_and_names_of_the_input():
    blocks = cases.blocks()
    vtk_to_numpy(blocks.GetBlock(0).GetPointData().GetArray("f"))[35] = np.nan
    blocks.RemoveBlock(1)
    with pytest.raises(surfadapt.InputError, match='35 of block "solid"'):
        surfadapt.hessian_metric(blocks, field_array="f")
