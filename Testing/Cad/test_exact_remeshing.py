"""The remesher on the exact faces of CADFileName."""
import numpy as np
import pytest

from support import measures
from support.cad import (BLOCK_VOLUME, PARTS, assert_on_block, block_distances, closed, quietly,
                         read, solid, volume)
from support.meshes import Mesh, add_arrays, cell_values, mesh_of, polydata
from support.running import refusal, remesh, run

BLOCK = str(PARTS / "block.step")


def adapted_to_shock(data, name):
    points = mesh_of(data).points
    add_arrays(data.GetPointData(), {"u": np.tanh(points @ [1, 0.6, 0.3] - 3)})
    metric = run("HessianMetric", data, FieldArrayName="u", TargetNumberOfTriangles=4000)
    return quietly("AnisotropicRemesh", metric, CADFileName=str(PARTS / name))


@pytest.mark.parametrize("name", ["block.step", "splines.step"])
def test_adaptation_loop_never_drifts(name):
    data = read(name, TargetEdgeLength=3)
    for _ in range(4):
        data = adapted_to_shock(data, name)
        assert_on_block(data, 1e-6)
    mesh, faces = mesh_of(data), cell_values(data, "FaceId")
    assert measures.qualities(mesh).min() < 0.2 and len(set(faces)) == 11
    # The tangent edges too: no flat face reaches into a fillet.
    normals = measures.area_vectors(mesh) / measures.areas(mesh)[:, None]
    assert sum(np.ptp(normals[faces == face], axis=0).max() < 1e-5 for face in range(11)) == 6


@pytest.mark.parametrize("name, distance", [
    ("ball.step", lambda x, y, z: np.sqrt(x**2 + y**2 + z**2) - 10),
    ("cone.step", lambda x, y, z: np.minimum(abs(z), abs(np.hypot(x, y) - 10 + z / 2))),
    ("ring.step", lambda x, y, z: np.hypot(np.hypot(x, y) - 10, z) - 3)])
def test_seams_and_poles_are_crossed_freely(name, distance):
    coarse = read(name, TargetEdgeLength=4, MaximumNormalAngle=45)
    mesh = remesh(coarse, 0.5, CADFileName=str(PARTS / name))
    assert abs(distance(*mesh.points.T)).max() < 1e-9
    assert measures.topology(mesh) == measures.topology(mesh_of(coarse))
    assert measures.qualities(mesh).mean() > 0.97 and measures.smallest_angles(mesh).min() > 25


@pytest.mark.parametrize("size", [0.7, 4])
def test_mesh_without_arrays_is_brought_onto_the_faces(size):
    drifted = remesh(mesh_of(read("block.step", TargetEdgeLength=4)), 2, RecognizeFaces=False)
    assert block_distances(drifted.points).min(axis=1).max() > 1e-3
    assert_on_block(quietly("AnisotropicRemesh", drifted, TargetEdgeLength=size, CADFileName=BLOCK))


def test_deviation_is_from_the_exact_faces():
    data = quietly("AnisotropicRemesh", read("block.step"), TargetEdgeLength=10,
                   MaximumDeviation=0.02, CADFileName=BLOCK)
    assert_on_block(data)
    assert 0.005 < block_distances(measures.samples(mesh_of(data), 4)).min(axis=1).max() <= 0.02


def test_some_faces_alone_stay_on_the_part():
    whole = mesh_of(read("block.step"))
    wall = Mesh(whole.points, whole.triangles[
        (block_distances(whole.points)[whole.triangles, 2] < 1e-9).all(axis=1)])
    mesh = remesh(wall, 0.4, CADFileName=BLOCK)
    assert block_distances(mesh.points)[:, 2].max() < 1e-9
    assert measures.areas(mesh).sum() == pytest.approx(200 * np.pi, rel=1e-3)


def test_parts_that_touch_keep_their_own_faces():
    data = run("AnisotropicRemesh", read("assembly.step"), TargetEdgeLength=0.5,
               CADFileName=str(PARTS / "assembly.step"))
    assert all(measures.topology(solid(data, number)) == closed() for number in range(3))
    assert [volume(solid(data, number)) for number in range(3)] == pytest.approx(
        [4000, 40 * np.pi, 40 * np.pi], rel=0.012)


def test_merged_faces_do_not_come_back_as_slivers():
    mesh = remesh(read("tiny-fillets.step", TargetEdgeLength=3), 1,
                  CADFileName=str(PARTS / "tiny-fillets.step"))
    assert measures.topology(mesh) == closed() and measures.smallest_angles(mesh).min() > 25
    assert volume(mesh) == pytest.approx(24000, rel=2e-4)


def test_same_mesh_on_any_number_of_threads():
    one, many = (remesh(read("block.step"), 0.6, CADFileName=BLOCK, NumberOfThreads=count)
                 for count in (1, 4))
    assert np.array_equal(one.corners, many.corners)
    assert volume(one) == pytest.approx(BLOCK_VOLUME, rel=2e-4)


@pytest.mark.parametrize("scale, shift", [(1.02, 0), (1, 0.3), (1 / 25.4, 0)])
def test_mesh_that_does_not_belong_is_refused(scale, shift):
    mesh = mesh_of(read("block.step"))
    assert "does not belong to the file" in refusal(
        "AnisotropicRemesh", Mesh(scale * mesh.points + shift, mesh.triangles), CADFileName=BLOCK)


def test_geometry_and_file_exclude_each_other():
    mesh = mesh_of(read("block.step"))
    assert "Leave one of them empty" in refusal(
        "AnisotropicRemesh", mesh, CADFileName=BLOCK, GeometryData=polydata(mesh))
