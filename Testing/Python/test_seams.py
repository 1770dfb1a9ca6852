"""Point arrays that jump, labels on points, T-junctions and named parts."""
import numpy as np
import pytest
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet

from support import measures, surfaces
from support.controls import boundary_points, open_torus, texture_error, welded
from support.meshes import Mesh, cell_values, field_value, merged, mesh_of, point_array, polydata
from support.running import attempt, run

BOTH = pytest.mark.parametrize("kind, properties", [
    ("AnisotropicRemesh", {"TargetEdgeLength": 0.07}), ("BezierRefinement", {"NumberOfCuts": 3})])


@BOTH
def test_seam_keeps_both_values_on_a_closed_smooth_surface(kind, properties):
    torus, uv = open_torus()
    output = run(kind, polydata(torus, {"uv": uv}), **properties)
    assert texture_error(output) < 0.005
    assert len(boundary_points(welded(mesh_of(output)))) == 0
    assert abs(surfaces.off_torus(mesh_of(output).points)).max() < 1e-3
    assert np.ptp(point_array(output, "uv"), axis=0) == pytest.approx([1, 1], abs=1e-9)


def test_seam_lasts_through_a_metric_filter_and_a_second_remeshing():
    torus, uv = open_torus()
    data = run("CurvatureMetric", polydata(torus, {"uv": uv}), Tolerance=0.004)
    for _ in range(2):
        data = run("AnisotropicRemesh", data)
    assert texture_error(data) < 0.01
    assert len(boundary_points(welded(mesh_of(data)))) == 0


def test_seams_are_features():
    torus, uv = open_torus(32, 16)
    kinds = cell_values(run("SurfaceFeatures", polydata(torus, {"uv": uv})), "Feature")
    assert (kinds == 9).sum() == 32 + 16


@BOTH
def test_normals_and_rounding_make_no_seam(kind, properties):
    torus, uv = open_torus()
    arrays = {"wave": np.sin(surfaces.TAU * uv).astype(np.float32) + 1e-7 * uv,
              "Normals": np.c_[uv, np.ones(len(uv))]}
    assert len(boundary_points(mesh_of(run(kind, polydata(torus, arrays), **properties)))) == 0


def test_jumps_across_most_edges_are_told():
    soup = surfaces.sphere(50).corners.reshape(-1, 3)
    data = polydata(Mesh(soup, np.arange(len(soup)).reshape(-1, 3)),
                    {"facet": np.arange(len(soup)) // 3 * 1.0})
    outcome = attempt("AnisotropicRemesh", data, TargetEdgeLength=0.2)
    assert "\"facet\" jumps across most edges" in outcome.warnings[0]
    values = point_array(outcome.output, "facet")[mesh_of(outcome.output).triangles]
    assert (np.ptp(values, axis=1) == 0).all()


def labels_of_square(points):
    """Corners 11 to 14, sides 1 to 4, and 7 inside."""
    x, y = points[:, :2].T
    sides = np.stack([y < 1e-9, x > 1 - 1e-9, y > 1 - 1e-9, x < 1e-9], axis=1)
    corners = sides & np.roll(sides, 1, axis=1)
    return np.select([corners.any(axis=1), sides.any(axis=1)],
                     [11 + corners.argmax(axis=1), 1 + sides.argmax(axis=1)], 7).astype(np.int32)


@BOTH
@pytest.mark.parametrize("name", ["medit:ref", "condition"])
def test_new_point_takes_the_label_of_its_corner_curve_or_face(kind, properties, name):
    square = surfaces.square(4, 0.2)
    output = run(kind, polydata(square, {name: labels_of_square(square.points)}), **properties)
    assert np.array_equal(point_array(output, name), labels_of_square(mesh_of(output).points))


def test_curve_and_face_without_points_give_the_line_reference_and_zero():
    square = Mesh(np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0.0]]),
                  np.array([[0, 1, 2], [0, 2, 3]]))
    data = polydata(square, {"medit:ref": np.array([11, 12, 13, 14], np.int32)},
                    {"medit:ref": np.array([1, 2, 3, 4, 9, 9], np.int32)},
                    lines=[[0, 1], [1, 2], [2, 3], [3, 0]])
    output = run("AnisotropicRemesh", data, TargetEdgeLength=0.1)
    right = labels_of_square(mesh_of(output).points)
    assert np.array_equal(point_array(output, "medit:ref"), np.where(right == 7, 0, right))


@pytest.mark.parametrize("name", ["STLSolidLabeling", "GroupIds", "MaterialIds"])
def test_parts_of_files_are_subdomains_without_being_named(name):
    square = surfaces.square(10)
    data = polydata(square, cell_data={name: (square.centres[:, 0] > 0.3).astype(np.float32)})
    output = run("AnisotropicRemesh", data, TargetEdgeLength=0.13)
    assert measures.areas(mesh_of(output)) @ cell_values(output, name) == pytest.approx(0.7)


def unlike_squares(left, right):
    return surfaces.square(left), surfaces.moved(surfaces.square(right), [1, 0, 0])


@BOTH
@pytest.mark.parametrize("precision", [np.float32, float])
@pytest.mark.parametrize("cells", [(1, 4), (3, 7)])
def test_t_junctions_are_joined(kind, properties, cells, precision):
    both = merged(*unlike_squares(*cells))
    turn = np.linalg.qr(np.random.default_rng(0).normal(size=(3, 3)))[0]
    outcome = attempt(kind, Mesh((both.points @ turn).astype(precision), both.triangles),
                      **properties)
    assert "T-junctions joined" in outcome.warnings[0]
    x, y, _ = (boundary_points(mesh_of(outcome.output)) @ turn.T).T
    assert np.minimum(np.minimum(x, 2 - x), np.minimum(y, 1 - y)).max() < 1e-5


def test_t_junctions_are_counted_and_a_gap_stays_open():
    left, right = unlike_squares(1, 4)
    assert field_value(run("MetricQuality", merged(left, right)), "NumberOfTJunctions") == 3
    apart = merged(left, surfaces.moved(right, [1e-4, 0, 0]))
    assert field_value(run("MetricQuality", apart), "NumberOfBoundaryEdges") == 20


def test_each_side_of_a_t_junction_keeps_its_own_values():
    def field(mesh, side):
        return mesh.points[:, 1] + 10.0 * side

    parts = unlike_squares(1, 4)
    blocks = vtkMultiBlockDataSet()
    for side, part in enumerate(parts):
        blocks.SetBlock(side, polydata(part, {"f": field(part, side)}))
    output = run("AnisotropicRemesh", blocks, TargetEdgeLength=0.1)
    for side in range(2):
        block = output.GetBlock(side)
        assert point_array(block, "f") == pytest.approx(field(mesh_of(block), side))

    both = Mesh(np.concatenate([part.points for part in parts]),
                np.concatenate([parts[0].triangles, parts[1].triangles + len(parts[0].points)]))
    values = np.concatenate([field(part, side) for side, part in enumerate(parts)])
    output = run("AnisotropicRemesh", polydata(both, {"f": values}), TargetEdgeLength=0.1)
    mesh = mesh_of(output)
    assert point_array(output, "f")[mesh.triangles] == pytest.approx(
        mesh.corners[:, :, 1] + 10 * (mesh.centres[:, :1] > 1))
