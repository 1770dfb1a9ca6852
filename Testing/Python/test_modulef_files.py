"""The .am_fmt, .points, .faces and .bb files."""
from pathlib import Path

import numpy as np
import pytest

from support.files import (MESH, assert_same, cells_of, contents, put, read, read_refusal,
                           try_write, write)
from support.meshes import cell_values, point_array, polydata

POINTS = "5\n0 0 0 1\n1 0 0 2\n1 1 0 3\n0 1 0 4\n2 0.5 1 5\n"
FACES = "2\n4 1 2 3 4 8 9 6 0 0\n3 2 5 3 7 0 0 6\n"


@pytest.fixture
def faces(tmp_path):
    put(tmp_path / "case.points", POINTS)
    return put(tmp_path / "case.faces", FACES)


def test_any_file_of_a_case_opens_it(faces):
    put(faces.with_suffix(".BB"), "3 1 5 2\n1 2 3 4 5.D-1\n")
    data = read(faces)
    assert contents(data)["cells"] == [[], [[0, 1], [1, 2]], [[0, 1, 2, 3], [1, 4, 2]]]
    assert cell_values(data, "medit:ref").tolist() == [9, 6, 8, 7]
    assert point_array(data, "Metric").tolist() == [1, 2, 3, 4, 0.5]
    assert_same(read(faces.with_suffix(".points")), data)
    assert_same(read(faces.with_suffix(".BB")), data)


def test_missing_partner(faces):
    faces.with_suffix(".points").unlink()
    assert "case.points" in read_refusal(faces)


def test_face_layout_overrules_the_guess(faces):
    put(faces, "1\n3 1 2 3 0 0 0 7\n")
    assert cell_values(read(faces), "medit:ref").tolist() == [7]
    assert cell_values(read(faces, FaceLayout=1), "medit:ref").tolist() == [7, 0]


@pytest.mark.parametrize("name", ["out.points", "out.faces"])
def test_points_and_faces_come_back_unchanged(faces, name):
    write(read(faces), faces.parent / name)
    assert (faces.parent / "out.points").read_text() == POINTS
    assert (faces.parent / "out.faces").read_text() == FACES


@pytest.mark.parametrize("height, dimension, first_point", [
    (0, 0, "0 0"), (0, 3, "0 0 0"), (0.5, 0, "0 0 0.5")])
def test_am_fmt_is_flat_where_it_can_be(tmp_path, height, dimension, first_point):
    points = np.array([[0, 0, height], [1, 0, 0], [1, 1, 0], [0, 1, 0.0]])
    path = write(polydata((points, [[0, 1, 2, 3]])), tmp_path / "a.am_fmt", Dimension=dimension)
    assert path.read_text().splitlines()[3] == first_point
    np.testing.assert_equal(contents(read(path))["points"], points)
    assert [len(cell) for cell in cells_of(read(path).GetPolys())] == [3, 3]


@pytest.mark.parametrize("name", ["a.am_fmt", "a.faces"])
def test_fields_come_back(tmp_path, name):
    random = np.random.default_rng(2)
    on_points = {f"p {n}": random.normal(size=(3, n)).squeeze() for n in (1, 3, 6, 9)}
    data = polydata((np.eye(3), [[0, 1, 2]]), {"medit:ref": [1, 2, 3], **on_points},
                    {"medit:ref": [4], "c": [0.25]})
    assert_same(read(write(data, tmp_path / name)), data)
    assert (tmp_path / "a.bb").read_text().startswith("3 4 1 3 6 9 3 2\n")
    assert (tmp_path / "a.cells.bb").read_text().startswith("3 1 1 1\n0.25\n")


def test_files_of_the_first_release_open_whole():
    """Their headers have type codes, where a 3 is a symmetric tensor and not a vector."""
    def quarters(components, count=4):
        return np.arange(1, components * count + 1).reshape(count, components) / 4
    folder = Path(__file__).with_name("released_files")
    mixed, metric = read(folder / "mixed.am_fmt"), read(folder / "metric.am_fmt")
    for name, components in {"p": 1, "flow velocity": 3, "strain": 6, "gradient": 9}.items():
        np.testing.assert_equal(point_array(mixed, name), quarters(components).squeeze())
    np.testing.assert_equal(point_array(metric, "Metric"),
                            np.outer([1, 2, 3, 4], [4, 5, 6, 1, 0.5, 0.25]))
    np.testing.assert_equal(cell_values(metric, "stress"), quarters(6, 2))


@pytest.mark.parametrize("name, lost", [("a.am_fmt", 2), ("a.faces", 0)])
def test_what_the_format_lacks_is_reported(tmp_path, name, lost):
    errors, warnings = try_write(read(put(tmp_path / "case.mesh", MESH)), tmp_path / name)
    assert not errors and len(warnings) == 1
    assert f"{lost} edges and 3 marked points" in warnings[0]
