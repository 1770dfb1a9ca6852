"""CADReader on sound files, against the exact shapes."""
import numpy as np
import pytest

from support import measures
from support.cad import (BLOCK_VOLUME, PARTS, assert_on_block, closed, quietly, read, solid, texts,
                         volume)
from support.crossings import count_piercings
from support.meshes import Mesh, cell_values, field_value, mesh_of, point_array
from support.running import run


@pytest.mark.parametrize("name", ["block.step", "splines.step", "block.iges", "block.brep",
                                  "inside-out.brep"])
def test_block_is_closed_exact_and_well_shaped(name):
    data = read(name, TargetEdgeLength=1)
    mesh = mesh_of(data)
    assert_on_block(data, 1e-5 if name.endswith("iges") else 1e-6)
    assert volume(mesh) == pytest.approx(BLOCK_VOLUME, rel=1e-3)
    assert measures.qualities(mesh).mean() > 0.98 and measures.smallest_angles(mesh).min() > 25
    assert measures.unit_share(mesh, 1) > 0.99
    assert set(cell_values(data, "FaceId")) == set(range(11))
    assert set(cell_values(data, "SolidId")) == {0}


def test_mirrored_part_faces_outwards():
    mesh = mesh_of(read("mirrored.brep"))
    assert volume(mesh) == pytest.approx(BLOCK_VOLUME, rel=2e-3)
    assert np.hypot(mesh.points[:, 0] + 5, mesh.points[:, 1]).min() == pytest.approx(5)


@pytest.mark.parametrize("name, exact, genus", [
    ("wrong-uv.brep", 500 * np.pi, 0), ("ball.step", 4000 / 3 * np.pi, 0),
    ("cone.step", 2000 / 3 * np.pi, 0), ("ring.step", 180 * np.pi**2, 1)])
def test_volume_converges_at_second_order(name, exact, genus):
    meshes = [mesh_of(read(name, TargetEdgeLength=size, MaximumNormalAngle=0))
              for size in (1, 0.5, 0.25)]
    assert all(measures.topology(mesh) == closed(genus) for mesh in meshes)
    errors = np.array([abs(volume(mesh) - exact) for mesh in meshes])
    assert np.log2(errors[0] / errors[2]) / 2 == pytest.approx(2, abs=0.25)


def test_seams_and_poles_leave_no_trace():
    mesh = mesh_of(read("ball.step"))
    assert abs(np.linalg.norm(mesh.points, axis=1) - 10).max() < 1e-12
    assert measures.smallest_angles(mesh).min() > 30 and measures.turns(mesh).max() < 6


def test_curvature_bounds_the_size():
    mesh = mesh_of(read("block.step", TargetEdgeLength=100, MaximumNormalAngle=10))
    on_rim = abs(np.hypot(mesh.points[:, 0] - 5, mesh.points[:, 1]) - 5) < 1e-9
    assert 35 <= (on_rim & (mesh.points[:, 2] == 10)).sum() <= 40


@pytest.mark.parametrize("name, unit, millimeters", [
    ("block.step", "mm", 1), ("inches.step", "in", 25.4), ("meters.step", "m", 1000),
    ("inches.igs", "in", 25.4)])
def test_lengths_stay_in_the_unit_of_the_file(name, unit, millimeters):
    data = read(name)
    assert texts(data, "LengthUnit") == [unit]
    assert field_value(data, "MetersPerUnit") == pytest.approx(millimeters / 1000)
    assert np.ptp(mesh_of(data).points, axis=0) * millimeters == pytest.approx([40, 30, 20])


def test_assembly_has_its_instances_names_and_colours():
    data = read("assembly.step")
    assert texts(data, "SolidNames") == ['jig/plate "A"', "jig/pins/Stiftß", "jig/pins/Stiftß"]
    assert all(measures.topology(solid(data, number)) == closed() for number in range(3))
    for number, x in ((1, 10), (2, 30)):
        lowest = solid(data, number).corners.min(axis=(0, 1))
        assert lowest == pytest.approx([x - 2, 8, 5], abs=0.03)
    is_inlet = cell_values(data, "FaceId") == texts(data, "FaceNames").index("inlet")
    assert (mesh_of(data).corners[is_inlet, :, 0] == 0).all()
    is_pin = cell_values(data, "SolidId") > 0
    expected = np.select([is_inlet[:, None], is_pin[:, None]], [[0, 153, 0], [0, 0, 255]],
                         [255, 0, 0])
    assert np.array_equal(cell_values(data, "Color"), expected)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252"])
def test_names_survive_the_usual_encodings(encoding, tmp_path):
    text = (PARTS / "assembly.step").read_text("utf-8")
    (tmp_path / "a.step").write_text(text, encoding, newline="\r\n")
    assert texts(read(tmp_path / "a.step"), "SolidNames")[1] == "jig/pins/Stiftß"


def test_points_tell_what_they_lie_on():
    data = read("roof.step")
    x, y, z = mesh_of(data).points.T
    planes = [z, z - 20, y, x, x - 40, y - 10 - x / 40, y - 11 + x / 40]
    assert np.array_equal(point_array(data, "EntityDimension"),
                          3 - (np.abs(planes) < 1e-9).sum(axis=0))


def test_loose_faces_around_a_cavity_become_one_solid():
    data = read("hollow.iges", TargetEdgeLength=1)
    assert measures.topology(solid(data, 0)) == closed(parts=2)
    assert volume(solid(data, 0)) == pytest.approx(
        BLOCK_VOLUME + 500 * np.pi - 500 / 3 * np.pi, rel=1e-3)


def test_face_between_two_solids_is_meshed_once():
    data = read("cells.brep")
    mesh, other = mesh_of(data), cell_values(data, "OtherSolidId")
    assert np.array_equal(other >= 0, (mesh.corners[..., 0] == 10).all(axis=1))
    second = Mesh(mesh.points, np.concatenate([solid(data, 1).triangles,
                                               mesh.triangles[other == 1, ::-1]]))
    assert [volume(solid(data, 0)), volume(second)] == pytest.approx([1000, 2000])


def test_thin_walls_do_not_cross():
    mesh = mesh_of(read("pipe.step", TargetEdgeLength=5, MinimumEdgeLength=2,
                        MaximumNormalAngle=40))
    assert measures.topology(mesh) == closed(genus=1) and count_piercings(mesh) == 0


def test_same_mesh_on_any_number_of_threads():
    one, many = (mesh_of(read("splines.step", NumberOfThreads=count)) for count in (1, 4))
    assert np.array_equal(one.points, many.points) and np.array_equal(one.triangles, many.triangles)


@pytest.mark.parametrize("kind, properties", [("AnisotropicRemesh", {"TargetEdgeLength": 1.3}),
                                              ("BezierRefinement", {"NumberOfCuts": 3})])
def test_later_filters_keep_a_mild_crease(kind, properties):
    data = read("roof.step", TargetEdgeLength=4)
    for _ in range(2):
        data = quietly(kind, data, RecognizeFaces=False, **properties)
    assert volume(mesh_of(data)) == pytest.approx(20 * 40 * 10.25, rel=1e-12)


def test_later_filters_keep_touching_solids_apart():
    data = run("AnisotropicRemesh", read("stack.step", TargetEdgeLength=2), TargetEdgeLength=1.3)
    assert measures.topology(mesh_of(data)) == closed(parts=2)
    assert [volume(solid(data, number)) for number in (0, 1)] == pytest.approx([1000, 1000])


def test_only_creases_are_marked():
    data = read("block.step")
    pairs = np.reshape(texts(data, "SharpFacePairs"), (-1, 2))
    is_end = (abs(mesh_of(data).corners[..., 2]) == 10).all(axis=1)
    assert len(pairs) == 18
    assert (np.isin(pairs, cell_values(data, "FaceId")[is_end]).sum(axis=1) == 1).all()
