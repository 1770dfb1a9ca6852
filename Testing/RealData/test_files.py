"""Files that Mmg and FreeFEM wrote."""
import numpy as np
import pytest

from support import measures
from support.files import arrays_of, assert_same, cells_of, read, write
from support.meshes import DATA, cell_values, mesh_of, point_array
from support.running import run

# Vertex cells, lines, polygons, and the components of each point array after the references.
CASES = {
    "cube.meshb": (8, 48, 192, {"Metric": 1}),
    "multi-mat.mesh": (16, 400, 7094, {}),
    "naca-multiSols.mesh": (0, 102, 30100, {
        f"Solution{i + 1}": size for i, size in enumerate([1, 3, 1, 1, 1, 1, 1, 1, 6])}),
    "teapot.mesh": (0, 0, 11617, {"Solution1": 1}),
    "torus.mesh": (0, 94, 2954, {"Normals": 3, "Solution1": 6, "Solution2": 3}),
}


@pytest.mark.parametrize("name", CASES)
def test_medit_case(name, tmp_path):
    data = read(DATA / "medit" / name)
    sizes = {key: values[0].size for key, values in arrays_of(data.GetPointData()).items()}
    assert sizes.pop("medit:ref") == 1
    assert (data.GetNumberOfVerts(), data.GetNumberOfLines(), data.GetNumberOfPolys(), sizes) \
        == CASES[name]
    for copy in ["copy.mesh", "copy.meshb"]:
        assert_same(read(write(data, tmp_path / copy)), data)


def test_values_follow_the_points_that_a_volume_keeps():
    data = read(DATA / "medit/torus.mesh")
    lines = (DATA / "medit/torus.mesh").read_text().split("Vertices")[1].split()
    points = np.array(lines[1:1 + 4 * int(lines[0])], dtype=float).reshape(-1, 4)[:, :3]
    values = np.loadtxt(DATA / "medit/torus.sol", skiprows=8, max_rows=len(points))
    row_of = {tuple(point): row for row, point in enumerate(points)}
    rows = [row_of[tuple(point)] for point in mesh_of(data).points]
    assert len(np.unique(mesh_of(data).triangles)) == len(rows) < len(points)
    np.testing.assert_equal(point_array(data, "Solution1"), values[rows][:, [0, 2, 5, 1, 4, 3]])


def test_case_is_remeshed_in_its_metric(tmp_path):
    remeshed = run("AnisotropicRemesh", read(DATA / "medit/cube.meshb"))
    result = read(write(remeshed, tmp_path / "out.mesh"))
    assert measures.unit_share(mesh_of(result), 0.25) > 0.9
    assert cell_values(result, "medit:corner").sum() == 8
    ridges = map(result.GetCell, np.flatnonzero(cell_values(result, "medit:ridge")))
    assert sum(ridge.GetLength2() ** 0.5 for ridge in ridges) == pytest.approx(12)


def test_freefem_disc(tmp_path):
    flat, raised = read(DATA / "modulef/disc.am_fmt"), read(DATA / "modulef/disc.faces")
    assert cells_of(flat.GetPolys()) == cells_of(raised.GetPolys())
    assert np.bincount(cell_values(flat, "medit:ref")).tolist() == [10, 20]
    np.testing.assert_equal(cell_values(raised, "medit:ref"), cell_values(flat, "medit:ref"))
    assert_same(read(write(flat, tmp_path / "a.am_fmt")), flat)
    assert_same(read(write(raised, tmp_path / "a.faces")), raised)
