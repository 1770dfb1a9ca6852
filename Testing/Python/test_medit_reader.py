"""What a Medit case turns into."""
import shutil
import subprocess

import numpy as np
import pytest
from vtkmodules.util.vtkConstants import VTK_INT, VTK_UNSIGNED_CHAR

from support import measures, surfaces
from support.files import (MESH, arrays_of, assert_same, cells_of, contents, put, read,
                           read_refusal, solution, try_read)
from support.meshes import cell_values, mesh_of, point_array
from support.running import make, run


@pytest.fixture
def mesh(tmp_path):
    return put(tmp_path / "case.mesh", MESH)


def fields(path, **properties):
    return list(arrays_of(read(path, **properties).GetPointData()))[1:]


def test_cells_references_and_flags(mesh):
    data = read(mesh)
    assert data.GetPoint(4) == (2, 0.5, 0.125)
    assert contents(data)["cells"] == [[[1], [2], [4]], [[0, 1], [1, 2]], [[1, 4, 2], [0, 1, 2, 3]]]
    assert point_array(data, "medit:ref").tolist() == [1, 2, 3, 4, 5]
    np.testing.assert_equal(arrays_of(data.GetCellData()), {
        "medit:ref": [2, 3, 5, 9, 6, 7, 8],
        "medit:ridge": [0, 0, 0, 0, 1, 0, 0],
        "medit:corner": [1, 1, 0, 0, 0, 0, 0],
        "medit:required": [0, 1, 1, 1, 0, 1, 0]})
    assert data.GetCellData().GetArray("medit:ref").GetDataType() == VTK_INT
    assert data.GetCellData().GetArray("medit:ridge").GetDataType() == VTK_UNSIGNED_CHAR


@pytest.mark.parametrize("types, line, names", [
    ([1], [0.5], ["Metric"]),
    ([1], [-0.5], ["Solution1"]),
    ([1], ["inf"], ["Solution1"]),
    ([3], [4, 1, 5, 2, 3, 6], ["Metric"]),
    ([3], [4, 9, 5, 2, 3, 6], ["Solution1"]),
    ([2], [1, 2, 3], ["Solution1"]),
    ([1, 1], [1, 2], ["Solution1", "Solution2"]),
])
def test_only_a_lone_valid_metric_is_named_so(mesh, types, line, names):
    put(mesh.with_suffix(".sol"), solution(types, [line] * 5))
    assert fields(mesh) == names


def test_flat_metric_beside_a_mesh_with_three_coordinates(tmp_path):
    path = put(tmp_path / "flat.mesh", "MeshVersionFormatted 2 Dimension 3 Vertices 4 "
               "0 0 0 0 1 0 0 0 1 1 0 0 0 1 0 0 Triangles 2 1 2 3 1 1 3 4 1 End")
    put(path.with_suffix(".sol"), solution([3], [[1000, 600, 1000]] * 4, dimension=2))
    result = mesh_of(run("AnisotropicRemesh", read(path)))
    along = (result.corners - np.roll(result.corners, 1, axis=1))[..., :2]
    lengths = np.einsum("tki,ij,tkj->tk", along, [[1000, 600], [600, 1000]], along) ** 0.5
    assert (abs(np.log2(lengths)) < 0.5).mean() > 0.95


@pytest.mark.skipif(not shutil.which("tetgen"), reason="TetGen is not installed")
@pytest.mark.parametrize("switches", ["-pgQ", "-pqa0.002gQ"])
def test_volume_of_tetgen_gives_its_surface(tmp_path, switches):
    box = surfaces.box(2)
    facets = "".join("facet normal 0 0 0\nouter loop\n"
                     + "".join(f"vertex {x} {y} {z}\n" for x, y, z in corners)
                     + "endloop\nendfacet\n" for corners in box.corners)
    put(tmp_path / "box.stl", f"solid box\n{facets}endsolid box\n")
    subprocess.run(["tetgen", switches, "box.stl"], cwd=tmp_path, check=True, timeout=60)
    surface = mesh_of(read(tmp_path / "box.1.mesh"))
    assert measures.areas(surface).sum() == pytest.approx(measures.areas(box).sum())
    assert measures.topology(surface) == measures.topology(box)


def test_values_on_triangles_are_nan_elsewhere(mesh):
    put(mesh.with_suffix(".sol"), solution([1], [[3]], keyword="SolAtTriangles"))
    np.testing.assert_equal(cell_values(read(mesh), "CellSolution1"), [np.nan] * 5 + [3, np.nan])


def test_normals_are_active_only_if_every_point_has_one(mesh):
    def with_normals(count):
        pairs = " ".join(f"{p + 1} 1" for p in range(count))
        return read(put(mesh, MESH.replace(
            "End", f"Normals 1 0 0 1 NormalAtVertices {count} {pairs} End")))
    assert with_normals(5).GetPointData().GetNormals().GetTuple(4) == (0, 0, 1)
    assert with_normals(2).GetPointData().GetNormals() is None
    assert point_array(with_normals(2), "Normals")[:, 2].tolist() == [1, 1, 0, 0, 0]


def test_choice_of_solution(mesh):
    put(mesh.with_suffix(".sol"), solution([1], [[1]] * 5))
    other = put(mesh.parent / "case_12.sol", solution([1, 1], [[1, 2]] * 5))
    assert fields(mesh) == ["Metric"]
    assert fields(mesh, ReadSolution=False) == []
    assert fields(mesh, SolutionFileName=str(other)) == fields(other) == ["Solution1", "Solution2"]
    assert "no mesh" in read_refusal(put(mesh.parent / "lone.sol", other.read_text()))
    assert "gone.sol" in read_refusal(mesh, SolutionFileName=str(mesh.parent / "gone.sol"))


def test_solution_of_another_mesh(mesh):
    put(mesh.with_suffix(".sol"), solution([1], [[1]] * 4))
    error = read_refusal(mesh)
    assert 'case.sol", line 4' in error and "the mesh has 5" in error and "ReadSolution" in error


def test_files_that_add_nothing_are_reported(mesh):
    put(mesh.with_suffix(".sol"), solution([1], [[1]], keyword="SolAtTetrahedra"))
    assert "adds no array" in "".join(try_read(mesh).warnings)
    put(mesh, "MeshVersionFormatted 2 Dimension 2 Vertices 1 0 0 0 Triangels 1 1 1 1 0 End")
    assert "no faces" in "".join(try_read(mesh).warnings)


def test_a_field_cannot_take_the_place_of_the_references(mesh):
    names = "# SurfAdapt field names: medit:ref\n"
    put(mesh.with_suffix(".sol"), solution([1], [[0.5]] * 5) + names)
    assert point_array(read(mesh), "medit:ref").tolist() == [1, 2, 3, 4, 5]
    assert fields(mesh) == ["medit:ref_"]


def test_padding_is_bounded(mesh):
    put(mesh, MESH.replace("End", "Edges 5000 " + "1 2 0 " * 5000))
    put(mesh.with_suffix(".sol"), solution([4] * 100, [[0] * 900], keyword="SolAtTriangles"))
    assert "fewer fields" in read_refusal(mesh)


@pytest.mark.parametrize("change", [
    lambda text: text.replace("\n", "\r\n"),
    lambda text: "\ufeff" + text,
    lambda text: text.encode("utf-16"),
    lambda text: text.replace(" ", "\t"),
    lambda text: text.replace("\n", " # Vertices 3 é End\n"),
    lambda text: text.replace("e-1", "D-01"),
    lambda text: text.replace("End", ""),
    lambda text: text.replace("\n", " "),
    str.upper,
    str.lower,
])
def test_spelling_changes_nothing(mesh, change):
    values = solution([1], [["2.5e-1"]] * 5)
    put(mesh.with_suffix(".sol"), values)
    put(mesh.parent / "maillé 網.SOL", change(values))
    assert_same(read(put(mesh.parent / "maillé 網.MESH", change(MESH))), read(mesh))


def test_only_piece_zero_has_data(mesh):
    reader = make("MeditReader", FileName=str(mesh))
    for piece, polygons in [(1, 0), (0, 2), (2, 0)]:
        reader.UpdatePiece(piece, 3, 0)
        assert len(cells_of(reader.GetOutput().GetPolys())) == polygons
        assert bool(reader.GetOutput().GetNumberOfPoints()) == bool(polygons)
