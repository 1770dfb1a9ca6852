"""The faces of CAD exports, and the creases between them, against the parts' exact shapes."""
from collections import Counter

import numpy as np
import pytest

from support import measures, parts, surfaces
from support.meshes import Mesh, cell_values, merged, mesh_of, point_array, polydata
from support.running import refine, remesh, run

FREE_FORM, PLANE, CYLINDER, CONE, SPHERE, TORUS = range(6)
CREASE, TIP, CORNER = 3, 7, 8


def faces(mesh, **properties):
    """How many faces there are of each kind. All that is free-form counts as one."""
    output = run("SurfaceFeatures", mesh, OutputFaces=True, **properties)
    pairs = set(zip(cell_values(output, "FaceId"), cell_values(output, "FaceKind")))
    return Counter(kind for _, kind in pairs)


def features(mesh, **properties):
    return Counter(cell_values(run("SurfaceFeatures", mesh, **properties), "Feature"))


def prism(outline, height=12):
    """Over a closed outline, whose last point repeats its first."""
    return surfaces.extruded(outline.points[:-1], height)


@pytest.mark.parametrize("storage", parts.STORAGES)
@pytest.mark.parametrize("chords, around", [(4, 32), (8, 90)])
def test_turned_part(chords, around, storage):
    outline = parts.shaft(chords)
    part = parts.stored(surfaces.turned(outline.points, around), storage)
    assert faces(part.mesh) == {PLANE: 3, CYLINDER: 3, CONE: 3, TORUS: 2}
    assert features(part.mesh) == {CREASE: 6 * around}
    for result in refine(part.mesh, 3), remesh(part.mesh, 1.5):
        measures.assert_valid(result, part.mesh)
        assert parts.off_turned(part.unmoved(result.points[::5]), outline).max() < \
            1e-4 + 1.5 * part.rounding


@pytest.mark.parametrize("storage", parts.STORAGES)
@pytest.mark.parametrize("chords", [3, 6, 20])
def test_extruded_part(chords, storage):
    outline = parts.bracket(chords)
    part = parts.stored(surfaces.extruded(outline.points[1:-1], 12), storage)
    assert faces(part.mesh) == {PLANE: 8, CYLINDER: 3}
    assert features(part.mesh)[CORNER] == 6
    for result in refine(part.mesh, 4), remesh(part.mesh, 1.5):
        assert parts.off_extruded(part.unmoved(result.points), outline, 12).max() < \
            1e-4 + 1.5 * part.rounding


@pytest.mark.parametrize("scale", [1e-3, 1e4])
def test_scale_and_numbering_do_not_matter(scale):
    source = surfaces.turned(parts.shaft().points, 32)
    order = np.random.default_rng(0).permutation(len(source.triangles))
    shuffled = Mesh(source.points * scale, source.triangles[order])
    ids = [cell_values(run("SurfaceFeatures", mesh, OutputFaces=True), "FaceKind")
           for mesh in (source, shuffled)]
    assert np.array_equal(ids[0][order], ids[1])


def test_rims_that_are_divided_differently():
    source = parts.tube((37, 0, 10, 0), (29, 0.3, 10, 30), (23, 0.6, 6, 45), (31, 0.1, 6, 50))
    assert faces(source) == {CYLINDER: 2, CONE: 1}
    outline = parts.profile([(10, 0), (10, 30), (6, 45), (6, 50)])
    assert parts.off_turned(refine(source, 5).points, outline).max() < 1e-6


def test_strips_that_are_divided_along_their_length():
    assert faces(surfaces.revolved(lambda v: (1 - v / 2, 2 * v), 40, 30)) == {CONE: 1}


@pytest.mark.parametrize("source, kind, distance", [
    (surfaces.icosphere(1), SPHERE, surfaces.off_sphere),
    (surfaces.sphere(100, 0.28), SPHERE, surfaces.off_sphere),
    (surfaces.revolved(lambda v: (np.sin(np.pi * v), -np.cos(np.pi * v)), 16, 9), SPHERE,
     surfaces.off_sphere),
    (surfaces.torus(24, 12), TORUS, surfaces.off_torus),
    (surfaces.torus(40, 20, 0.28), TORUS, surfaces.off_torus)])
def test_round_shapes_come_out_exact(source, kind, distance):
    assert faces(source) == {kind: 1}
    assert distance(refine(source, 5).points).max() < 1e-12
    assert distance(remesh(source, 0.1).points).max() < 1e-12


@pytest.mark.parametrize("sides", [8, 12])
@pytest.mark.parametrize("storage", ["double", "3 decimals"])
def test_coarse_cylinder_comes_out_round(sides, storage):
    part = parts.stored(surfaces.extruded(10 * surfaces.ring(sides)[:, :2], 20), storage)
    points = part.unmoved(refine(part.mesh, 6).points)
    wall = points[abs(points[:, 2] - 10) < 9]
    assert np.hypot(*wall[:, :2].T) == pytest.approx(10, abs=2e-3)


def test_octagon_beside_fine_holes_stays_an_octagon():
    boss = surfaces.moved(surfaces.extruded(8 * surfaces.ring(8)[:, :2], 6), [100, 0, 0])
    source = merged(parts.drilled_plate([(15, 20, 4)], 48), boss)
    points = refine(source, 4).points
    assert measures.distances(points[points[:, 0] > 80], boss).max() < 1e-9


@pytest.mark.parametrize("degrees", [0.3, 2, 10, 30, 44])
def test_planes_meet_in_a_crease_at_any_angle(degrees):
    outline = parts.gable(degrees)
    assert features(prism(outline)) == {CREASE: 15, CORNER: 10}
    result = remesh(prism(outline), 1.7)
    assert parts.off_extruded(measures.samples(result, 2), outline, 12).max() < 1e-9


@pytest.mark.parametrize("chamfer", [0.1, 1, 2.4])
@pytest.mark.parametrize("storage", ["double", "4 decimals"])
def test_corners_of_a_chamfered_square_are_no_circle(chamfer, storage):
    a, b = chamfer, 10 - chamfer
    outline = parts.profile([(a, 0), (b, 0), (10, a), (10, b), (b, 10), (a, 10), (0, b), (0, a),
                             (a, 0)])
    part = parts.stored(prism(outline), storage)
    assert faces(part.mesh) == {PLANE: 10}
    assert parts.off_extruded(part.unmoved(refine(part.mesh, 4).points), outline, 12).max() < 2e-4


def test_chamfered_rims_are_no_torus():
    outline = parts.profile([(0, 0), (4, 0), (5, 1), (5, 5), (4, 6), (0, 6)])
    assert faces(surfaces.turned(outline.points, 24)) == {PLANE: 2, CONE: 2, CYLINDER: 1}


def test_shallow_pyramid_keeps_its_edges():
    source = surfaces.turned([(0, 0), (10, 0), (0, 2)], 4)
    assert faces(source) == {PLANE: 5}
    assert measures.distances(refine(source, 5).points, source).max() < 1e-12


def test_blunt_cone_keeps_its_tip():
    source = surfaces.turned([(0, 0), (10, 0), (0, 1)], 24)
    assert features(source) == {CREASE: 24, TIP: 1}
    outline = parts.profile([(0, 0), (10, 0), (0, 1)])
    assert parts.off_turned(remesh(source, 0.8).points, outline).max() < 1e-6


def test_holes_become_round_and_the_plate_stays_flat():
    holes = [(12, 12, 4), (45, 25, 7)]
    source = parts.drilled_plate(holes)
    assert faces(source) == {PLANE: 6, CYLINDER: 2}
    points = remesh(source, 0.8).points
    assert np.ptp(points, axis=0) == pytest.approx([60, 40, 5], abs=1e-12)
    for x, y, radius in holes:
        radii = np.hypot(points[:, 0] - x, points[:, 1] - y)
        assert radii[radii < radius + 0.1] == pytest.approx(radius, abs=1e-6)


def test_outline_of_a_sheet_keeps_its_mild_corners():
    outline = parts.bracket(5)
    flat = surfaces.triangulated(np.c_[outline.points[1:-1], 0 * outline.points[1:-1, 0]])
    assert features(flat)[CORNER] == 3
    result = refine(flat, 6)
    boundary = result.points[np.unique(measures.Edges(result).boundary), :2]
    assert outline.distance(boundary).max() < 0.01


@pytest.mark.parametrize("source", [
    surfaces.revolved(lambda v: (1 + 0.3 * np.sin(7 * v), 3 * v), 40, 30),
    surfaces.moved(surfaces.revolved(lambda v: (np.sin(np.pi * v), -np.cos(np.pi * v)), 32, 16),
                   scale=[1, 1, 2]),
    surfaces.sheet(lambda u, v: (u, v, 0.15 * np.sin(8 * u + 0.3)), 24, 2),
    surfaces.moved(surfaces.sphere(2000, 0.28), scale=[1, 0.6, 0.35])])
def test_strips_and_bands_of_a_free_form_surface_are_no_faces(source):
    assert faces(source) == {FREE_FORM: 1}
    assert CREASE not in features(source)


@pytest.mark.parametrize("off", [{"RecognizeFaces": False}, {"FeatureAngle": 0}])
def test_switched_off(off):
    source = prism(parts.gable(10))
    assert faces(source, **off) == {FREE_FORM: 1}
    assert features(source, **off)[CREASE] == (0 if "FeatureAngle" in off else 14)


def test_face_arrays_are_integers_beside_the_given_ones():
    source = surfaces.box(2)
    data = polydata(source, {"x": source.points[:, 0]}, {"k": np.arange(len(source.triangles))})
    output = run("SurfaceFeatures", data, OutputFaces=True)
    assert np.array_equal(mesh_of(output).triangles, source.triangles)
    assert np.array_equal(point_array(output, "x"), source.points[:, 0])
    assert cell_values(output, "FaceId").dtype == cell_values(output, "FaceKind").dtype == np.int32
    assert np.bincount(cell_values(output, "FaceId")).tolist() == [8] * 6


def test_geometry_lends_its_faces_and_mild_creases():
    outline = parts.shaft()
    export = surfaces.turned(outline.points, 32)
    result = remesh(remesh(export, 2.5), 1, GeometryData=polydata(export))
    assert parts.off_turned(result.points, outline).max() < 1e-3
    assert np.isclose(result.points[:, 2], 12).sum() > 50


@pytest.mark.parametrize("size", [0.5, 0.7, 0.9])
def test_remeshed_fillets_have_no_small_cylinders(size):
    mesh = remesh(surfaces.turned(parts.shaft().points, 32), size)
    assert faces(mesh)[CYLINDER] == 3


def test_repeated_remeshing_keeps_a_part():
    outline = parts.shaft()
    mesh = surfaces.turned(outline.points, 32)
    for size in 0.7, 0.5, 0.8, 0.6:
        mesh = remesh(mesh, size)
    assert parts.off_turned(mesh.points[::4], outline).max() < 0.02
    assert measures.unit_share(mesh, 0.6) > 0.98
