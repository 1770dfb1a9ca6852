"""How arrays come through the filters that make new triangles."""
import numpy as np
import pytest
from vtkmodules.vtkCommonCore import vtkDataArray, vtkIdTypeArray, vtkStringArray

from support import measures, surfaces
from support.meshes import add_arrays, cell_values, mesh_of, point_array, polydata
from support.running import run


@pytest.fixture(params=[("BezierRefinement", {"NumberOfCuts": 3}),
                        ("AnisotropicRemesh", {"TargetEdgeLength": 0.07}),
                        ("AnisotropicRemesh", {"TargetEdgeLength": 0.45})])
def apply(request):
    return lambda data, **more: run(request.param[0], data, **request.param[1], **more)


def filled(array, name, values):
    array.SetName(name)
    for value in values:
        array.InsertNextValue(value)
    return array


@pytest.mark.parametrize("source", [surfaces.square(7, 0.3), surfaces.disc(6, 12, 18)])
def test_linear_field_on_a_flat_mesh_is_exact(apply, source):
    gradients = np.array([[2, -3, 0], [0.5, 7, 0]]).T
    output = apply(polydata(source, {"f": source.points @ gradients + 1}))
    assert abs(point_array(output, "f") - mesh_of(output).points @ gradients - 1).max() < 1e-12


def test_labels_stay_labels(apply):
    source = surfaces.square(8)
    big = 2**60 + 1
    left = source.points[:, 0] < 0.45
    data = polydata(source, {"label": np.where(left, big, -7)},
                    {"zone": np.where(source.centres[:, 0] < 0.5, 1.5, 4).astype(np.float32)})
    data.GetPointData().AddArray(filled(vtkStringArray(), "side", np.where(left, "<é>", "right")))
    data.GetPointData().AddArray(filled(vtkIdTypeArray(), "ids", np.where(left, 3, 9)))
    output = apply(data)
    result, labels = mesh_of(output), point_array(output, "label")
    assert labels.dtype == np.int64
    clear = abs(result.points[:, 0] - 0.4375) > 0.0625
    assert (labels == np.where(result.points[:, 0] < 0.45, big, -7))[clear].all()
    assert np.array_equal(point_array(output, "ids"), np.where(labels == big, 3, 9))
    names = output.GetPointData().GetAbstractArray("side")
    assert [names.GetValue(p) == "<é>" for p in range(len(labels))] == list(labels == big)
    clear = abs(result.centres[:, 0] - 0.5) > 1e-9
    assert (cell_values(output, "zone") == np.where(result.centres[:, 0] < 0.5, 1.5,
                                                    4))[clear].all()


def test_strings_keep_their_components_and_arrays_their_units(apply):
    data = polydata(surfaces.square(4), {"f": np.arange(25.0)})
    data.GetPointData().GetArray("f").GetInformation().Set(vtkDataArray.UNITS_LABEL(), "Pa")
    for arrays, count in (data.GetPointData(), 25), (data.GetCellData(), 32):
        pairs = filled(vtkStringArray(), "pairs", [f"{c}{i}" for i in range(count) for c in "ab"])
        pairs.SetNumberOfComponents(2)
        arrays.AddArray(pairs)
    output = apply(data)
    for arrays in output.GetPointData(), output.GetCellData():
        pairs = arrays.GetAbstractArray("pairs")
        values = [pairs.GetValue(i) for i in range(pairs.GetNumberOfValues())]
        assert all(a == "a" + b[1:] and b[0] == "b" for a, b in zip(values[::2], values[1::2]))
    units = output.GetPointData().GetArray("f").GetInformation().Get(vtkDataArray.UNITS_LABEL())
    assert units == "Pa"


def test_colours_are_blended(apply):
    source = surfaces.square(1)
    output = apply(polydata(source, {"RGB": (255 * source.points).astype(np.uint8)}))
    assert point_array(output, "RGB").dtype == np.uint8
    assert abs(point_array(output, "RGB") - 255 * mesh_of(output).points).max() <= 0.5 + 1e-9


def test_normals_are_those_of_the_surface(apply):
    source = surfaces.sphere(300, 0.2)
    data = polydata(source, {"n": source.points.astype(np.float32)})
    data.GetPointData().SetActiveNormals("n")
    output = apply(data)
    assert output.GetPointData().GetNormals().GetName() == "n"
    assert abs(np.linalg.norm(point_array(output, "n"), axis=1) - 1).max() < 1e-6
    assert abs(point_array(output, "n") - mesh_of(output).points).max() < 0.01


def test_field_data_and_roles_pass_and_stale_ids_do_not(apply):
    source = surfaces.square(4)
    data = polydata(source, {"T": source.points[:, 0], "vtkGhostType": np.zeros(25, np.uint8)})
    data.GetPointData().SetActiveScalars("T")
    data.GetPointData().SetGlobalIds(filled(vtkIdTypeArray(), "GlobalIds", range(25)))
    add_arrays(data.GetFieldData(), {"TimeValue": [2.5]})
    output = apply(data)
    assert output.GetPointData().GetScalars().GetName() == "T"
    assert output.GetPointData().GetNumberOfArrays() == 1
    assert output.GetFieldData().GetArray("TimeValue").GetValue(0) == 2.5


def test_metric_is_interpolated_as_a_metric():
    source = surfaces.square(1)
    data = polydata(source, {"Metric": 0.2 * 0.1 ** source.points[:, 0]})
    output = run("AnisotropicRemesh", data)
    assert point_array(output, "Metric") == pytest.approx(0.2 * 0.1 ** mesh_of(output).points[:, 0])


@pytest.mark.parametrize("given, precision, expected", [
    (np.float32, 2, "float"), (np.float64, 2, "double"),
    (np.float32, 1, "double"), (np.float64, 0, "float")])
def test_precision_of_the_points(apply, given, precision, expected):
    source = surfaces.torus(16, 10)
    output = apply((source.points.astype(given), source.triangles), OutputPointsPrecision=precision)
    assert output.GetPoints().GetData().GetDataTypeAsString() == expected
    measures.assert_valid(mesh_of(output), source)
