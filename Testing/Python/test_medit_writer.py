"""What any polygonal data turns into in a Medit case."""
import numpy as np
import pytest
from vtkmodules.vtkCommonCore import vtkStringArray

from support.files import (MESH, arrays_of, assert_same, cells_of, contents, put, read, try_write,
                           write, write_refusal)
from support.meshes import cell_array, cell_values, mesh_of, point_array, polydata
from support.running import run

SQUARE = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0.0]]), [[0, 1, 2], [0, 2, 3]]


@pytest.fixture(params=["out.mesh", "out.meshb"])
def path(request, tmp_path):
    return tmp_path / request.param


def square(**arrays):
    return polydata(SQUARE, {name: np.array([value] * 4) for name, value in arrays.items()})


def names_in(folder):
    return sorted(file.name for file in folder.iterdir())


def numbers_in(file):
    """The first line of values of a solution in text."""
    lines = file.read_text().splitlines()
    return [float(word) for word in lines[lines.index("SolAtVertices") + 3].split()]


def test_case_comes_back_unchanged(path):
    data = read(put(path.parent / "case.mesh", MESH))
    before = contents(data)
    assert_same(read(write(data, path)), data)
    np.testing.assert_equal(contents(data), before)


def test_every_double_comes_back_exactly(path):
    random = np.random.default_rng(1)
    points = random.normal(size=(4, 3)) * 10.0 ** random.integers(-300, 300, (4, 3))
    arrays = {f"p{n}": random.normal(size=(4, n)).squeeze() for n in (1, 3, 6, 9)}
    arrays["odd"] = np.array([np.nan, np.inf, -np.inf, 5e-324])
    data = read(write(polydata((points, SQUARE[1]), arrays, {"c": [0.1, 1 / 3]}), path))
    np.testing.assert_equal(contents(data)["points"], points)
    np.testing.assert_equal(arrays_of(data.GetPointData()), {"medit:ref": [0] * 4, **arrays})
    assert cell_values(data, "c").tolist() == [0.1, 1 / 3]


@pytest.mark.parametrize("name", ["a b", "x\nEnd\nVertices 1", '"#%41', "température 温", "1"])
def test_array_names_stay_text(path, name):
    data = read(write(square(**{name: 2.0, "next": 3.0}), path))
    assert list(arrays_of(data.GetPointData())) == ["medit:ref", name, "next"]


def test_cells_that_the_format_lacks_are_cut(path):
    points = np.array([[0, 0, 0], [2, 0, 0], [2, 2, 0], [1, 0.5, 0], [0, 2, 0], [3, 0, 0],
                       [3, 2, 0]], dtype=np.float32)
    data = polydata((points, [[0, 1, 2, 3, 4]]), lines=[[0, 1, 5]],
                    cell_data={"medit:ref": np.array([1.0, 2, 3, 4]), "id": np.arange(4)})
    data.SetVerts(cell_array([[0, 6]]))
    data.SetStrips(cell_array([[2, 1, 6, 5]]))
    result = read(write(data, path))
    assert contents(result)["cells"][:2] == [[[0], [6]], [[0, 1], [1, 5]]]
    assert cell_values(result, "medit:required").tolist() == [1, 1] + [0] * 7
    assert cell_values(result, "medit:ref")[2:].tolist() == [2, 2, 3, 3, 3, 4, 4]
    assert cell_values(result, "id")[4:].tolist() == [2, 2, 2, 3, 3]
    a, b, c = mesh_of(result).corners.transpose(1, 0, 2)
    areas = np.cross(b - a, c - a)[:, 2] / 2
    assert areas.min() > 0 and areas.sum() == 4.5


def test_cell_values_follow_quadrilaterals_behind_the_triangles(path):
    data = polydata((SQUARE[0], [[0, 1, 2, 3], [0, 2, 1]]), cell_data={"size": [4, 3]})
    result = read(write(data, path))
    assert [len(cell) for cell in cells_of(result.GetPolys())] == [3, 4]
    assert cell_values(result, "size").tolist() == [3, 4]


def test_metric_has_its_file_to_itself(tmp_path):
    write(square(pressure=7.0, Metric=0.5), tmp_path / "a.mesh")
    assert names_in(tmp_path) == ["a.fields.sol", "a.mesh", "a.sol"]
    assert numbers_in(tmp_path / "a.sol") == [0.5]
    write(square(pressure=7.0, Metric=0.5), tmp_path / "b.mesh", SeparateFields=False)
    assert numbers_in(tmp_path / "b.sol") == [0.5, 7]
    write(square(pressure=7.0), tmp_path / "c.mesh", WriteSolution=False)
    assert names_in(tmp_path)[3:] == ["b.mesh", "b.sol", "c.mesh"]


@pytest.mark.parametrize("metric, dimension, expected", [
    ([4, 5, 6, 1, 3, 2], 3, [4, 1, 5, 2, 3, 6]),
    ([4, 5, 6, 1, 3, 2], 2, [4, 1, 5]),
    ([4, 1, 2, 1, 5, 3, 2, 3, 6], 3, [4, 1, 5, 2, 3, 6]),
    ([1, 0.5, 0.25], 3, [1, 0, 4, 0, 0, 16]),
    ([0.5, 0.25, 0], 3, [4, 0, 16, 0, 0, 4]),
    ([5, 5, 0, 3, 0, 0], 3, [5, 3, 5, 0, 0, 2]),
])
def test_metric_is_written_as_mmg_wants_it(tmp_path, metric, dimension, expected):
    write(square(Metric=metric), tmp_path / "a.mesh", Dimension=dimension)
    assert numbers_in(tmp_path / "a.sol") == pytest.approx(expected)


@pytest.mark.parametrize("metric", [0.0, np.nan, [1, -1, 1], [1, 1, 1, 2, 0, 0], [1, 1]])
def test_bad_metric(path, metric):
    assert '"Metric"' in write_refusal(square(Metric=metric), path)
    assert names_in(path.parent) == []


def test_arrays_of_no_type_become_scalars(path):
    data = square(uv=[1, 2], flat=[3, 4, 0], steep=[5, 6, 7])
    result = read(write(data, path, Dimension=0))
    assert {name: values[0].tolist() for name, values in arrays_of(result.GetPointData()).items()} \
        == {"medit:ref": 0, "uv_0": 1, "uv_1": 2, "flat": [3, 4, 0], "steep_0": 5, "steep_1": 6,
            "steep_2": 7}


def test_strings_are_left_out_with_a_warning(path):
    data, labels = square(), vtkStringArray()
    labels.SetName("labels")
    labels.SetNumberOfValues(4)
    data.GetPointData().AddArray(labels)
    errors, warnings = try_write(data, path)
    assert not errors and len(warnings) == 1 and '"labels"' in warnings[0]


def test_normals_are_part_of_the_mesh(path):
    write(square(Normals=[0, 0.6, 0.8]), path)
    assert names_in(path.parent) == [path.name]
    assert read(path).GetPointData().GetNormals().GetTuple(3) == (0, 0.6, 0.8)


def test_references_from_another_array(path):
    data = polydata(SQUARE, cell_data={"patch": np.array([5, -6], dtype=np.int64)})
    write(data, path, CellReferenceArrayName="patch")
    assert cell_values(read(path), "medit:ref").tolist() == [5, -6]
    assert '"pacth"' in write_refusal(data, path, CellReferenceArrayName="pacth")


@pytest.mark.parametrize("reference", [0.5, np.nan, 2**31, [1, 2]])
def test_bad_reference(path, reference):
    assert "no reference at point 0" in write_refusal(square(**{"medit:ref": reference}), path)


def test_merging_points(path):
    points = SQUARE[0][[0, 1, 2, 0, 2, 3]]
    data = polydata((points, [[0, 1, 2], [3, 4, 5]]), {"y": points[:, 1]})
    assert read(write(data, path)).GetNumberOfPoints() == 6
    result = read(write(data, path, MergePoints=True))
    assert cells_of(result.GetPolys()) == SQUARE[1]
    assert point_array(result, "y").tolist() == [0, 0, 1, 1]


def test_older_solution_is_reported_and_kept(path):
    write(square(Metric=0.5), path)
    errors, warnings = try_write(square(), path)
    assert not errors and len(warnings) == 1 and "out.sol" in warnings[0]
    assert len(names_in(path.parent)) == 2


def test_remeshed_case_keeps_its_features(path):
    case = read(put(path.parent / "case.mesh", MESH))
    remeshed = run("AnisotropicRemesh", case, TargetEdgeLength=0.1)
    result = read(write(remeshed, path))
    assert result.GetNumberOfPolys() == remeshed.GetNumberOfPolys() > 100
    is_ridge = cell_values(result, "medit:ridge") == 1
    assert set(cell_values(result, "medit:ref")[is_ridge]) == {6}
    corners = np.flatnonzero(cell_values(result, "medit:corner"))
    assert {result.GetCell(i).GetPoints().GetPoint(0) for i in corners} == {(1, 0, 0), (1, 1, 0)}
