"""AnisotropicRemesh: the examples of RR-2672, metrics, limits and features."""
import numpy as np
import pytest

from support import measures, surfaces
from support.meshes import Mesh, cell_values, connectivity, mesh_of, point_array, polydata
from support.running import adapt, attempt, remesh, run, with_metric


def stretched(sizes, angle=0.0):
    c, s = np.cos(angle), np.sin(angle)
    axes = np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]])
    return lambda p: np.tile(axes.T @ np.diag(np.array(sizes) ** -2.0) @ axes, (len(p), 1, 1))


def assert_fits(mesh, metric, share=0.95, quality=0.93):
    assert measures.unit_share(mesh, metric) > share
    assert measures.qualities(mesh, metric).mean() > quality


@pytest.mark.parametrize("size", [0.04, 0.1, 0.25])
@pytest.mark.parametrize("source", [
    surfaces.torus(40, 20, 0.25), surfaces.sphere(800, 0.3), surfaces.moved(surfaces.box(9), 0, 2)])
def test_refines_and_coarsens(source, size):
    result = remesh(source, size)
    measures.assert_valid(result, source)
    assert_fits(result, size)
    assert measures.qualities(result).min() > 0.5


def test_table_five_comes_ten_times_closer_to_the_sphere():
    source = surfaces.hemisphere(7, 14, 20, 24)
    result = remesh(source, 0, TargetNumberOfTriangles=1890)
    before, after = (surfaces.off_sphere(measures.samples(m)).max() for m in (source, result))
    assert len(source.triangles) == 106
    assert len(result.triangles) == pytest.approx(1890, rel=0.1)
    assert after < before / 10


def test_three_metrics_on_a_hemisphere_and_half_disc():
    def by_height(limit, below, above):
        return lambda p: np.where((p[:, 2] <= limit)[:, None, None], np.diag(below), np.diag(above))

    source = surfaces.moved(surfaces.dome_on_half_disc(), 0, 6)
    refined = adapt(source, 0.8)
    measures.assert_valid(refined, source)
    assert_fits(refined, 0.8)

    layer = by_height(0.2, [1.5625, 1.5625, 64], [1.5625] * 3)
    layered = adapt(refined, layer, 3)
    measures.assert_valid(layered, source)
    assert_fits(layered, layer, 0.85, 0.88)
    heights = np.ptp(layered.corners[:, :, 2], axis=1)
    in_layer = (heights > 1e-9) & (layered.corners[:, :, 2].max(axis=1) <= 0.2)
    assert np.median(heights[in_layer]) < 0.2

    coarse = by_height(1e-9, [0.0625] * 3, [0.8] * 3)
    coarsened = adapt(refined, coarse)
    measures.assert_valid(coarsened, source)
    assert len(coarsened.triangles) < 0.5 * len(refined.triangles)
    assert_fits(coarsened, coarse, 0.8, 0.9)


def test_every_form_of_a_metric_gives_the_same_mesh():
    source = surfaces.square(6, 0.2)
    count = len(source.points)

    def result(values):
        data = polydata(source, {"h": np.tile(values, (count, 1))})
        return mesh_of(run("AnisotropicRemesh", data, MetricArrayName="h"))
    forms = [[2**-4], [2**-4] * 3, [256] * 3 + [0] * 3, (256 * np.eye(3, dtype=np.int32)).ravel()]
    for form in forms:
        assert np.array_equal(result(form).points, remesh(source, 2**-4).points)
    for padded in ([0.02, 0.1, 0], [2500, 100, 0, 0, 0, 0]):
        assert_fits(result(padded), stretched([0.02, 0.1, 1]))


@pytest.mark.parametrize("ratio", [3, 30, 300])
def test_follows_a_rotated_metric(ratio):
    metric = stretched([0.2 / ratio, 0.2, 1], 0.5)
    result = adapt(surfaces.square(5, 0.2), metric)
    assert measures.areas(result).sum() == pytest.approx(1, abs=1e-12)
    assert_fits(result, metric, 0.9, 0.9)


def test_interpolations_order_the_counts():
    source = surfaces.square(1)
    data = polydata(source, {"Metric": 0.1 / (1 + 9 * source.points[:, 0])})
    x = np.linspace(0, 1, 100001)
    densities = [100 * 100**x, 100 * (1 + 99 * x), 100 / (1 - 0.99 * x)]
    for interpolation, density in enumerate(densities):
        result = remesh(data, 0, MetricInterpolation=interpolation)
        assert len(result.triangles) == pytest.approx(density.mean() / np.sqrt(3 / 16), rel=0.15)


def test_size_zero_keeps_the_count():
    source = surfaces.torus(40, 20, 0.25)
    assert len(remesh(source, 0).triangles) == pytest.approx(len(source.triangles), rel=0.1)


def test_limits_on_the_sizes():
    source = surfaces.square(20)

    def size(p):
        return 0.005 + 0.3 * p[:, 0]
    result = adapt(source, size, MinimumEdgeLength=0.03, MaximumEdgeLength=0.08)
    assert_fits(result, lambda p: size(p).clip(0.03, 0.08))
    result = adapt(source, stretched([0.02, 0.5, 0.5]), MaximumAnisotropy=3)
    assert_fits(result, stretched([0.02, 0.06, 0.06]))


def test_gradation_spreads_a_small_size():
    source = surfaces.square(40)
    result = adapt(source, lambda p: np.where(p[:, 0] == 0, 0.01, 0.5), Gradation=1.2)
    assert_fits(result, lambda p: 0.01 + np.log(1.2) * p[:, 0], 0.9)


@pytest.mark.parametrize("target", [300, 5000, 40000])
def test_target_number_of_triangles(target):
    data = with_metric(surfaces.torus(40, 20), lambda p: 0.1 + 0.05 * p[:, 0])
    result = remesh(data, 0, TargetNumberOfTriangles=target)
    assert len(result.triangles) == pytest.approx(target, rel=0.1)


@pytest.mark.parametrize("size", [0.05, 0.6])
def test_preserved_boundary_is_untouched(size):
    def boundary(mesh):
        ends = mesh.points[measures.Edges(mesh).boundary]
        return {frozenset(map(tuple, edge)) for edge in ends}
    source = surfaces.hemisphere(6, 12, 18, 24)
    result = remesh(source, size, PreserveBoundary=True)
    measures.assert_valid(result, source)
    assert boundary(result) == boundary(source)


def test_facets_keeps_the_points_on_the_triangles():
    source = surfaces.sphere(100, 0.2)
    assert measures.distances(remesh(source, 0.1, SurfaceModel=2).points, source).max() < 1e-12


def test_geometry_stops_the_drift():
    mesh = shape = surfaces.torus(48, 24, 0.2)
    for size in (0.3, 0.1, 0.35, 0.08):
        mesh = remesh(mesh, size, GeometryData=polydata(shape))
    assert surfaces.off_torus(mesh.points).max() < 5e-4


@pytest.mark.parametrize("size", [0.04, 0.3])
def test_subdomains_keep_their_labels_and_outline(size):
    plate, labels = surfaces.plate_with_circle(24)
    output = run("AnisotropicRemesh", polydata(plate, cell_data={"part": 7 * labels}),
                 TargetEdgeLength=size, SubdomainArrayName="part")
    result, labels = mesh_of(output), cell_values(output, "part")
    assert set(labels) == {0, 7}
    inner = Mesh(result.points, result.triangles[labels == 7])
    assert measures.topology(inner)[:3] == (1, 1, 1)
    radii = np.linalg.norm(result.points[measures.Edges(inner).boundary], axis=2)
    assert abs(radii - 0.75).max() < 1e-4


@pytest.mark.parametrize("kind, settings", [
    ("BezierRefinement", {"NumberOfCuts": 3}), ("AnisotropicRemesh", {"TargetEdgeLength": 0.04}),
    ("AnisotropicRemesh", {"TargetEdgeLength": 0.4})])
def test_lines_vertices_and_fixed_points_are_kept(kind, settings):
    source = surfaces.square(8)
    line = [9 * i + 3 for i in range(2, 7)]
    marks = (np.arange(81) == 61).astype(np.int8)
    data = polydata(source, {"pin": marks}, {"id": np.r_[5, 6, np.zeros(128, int)]}, [line], [16])
    output = run(kind, data, FixedPointArrayName="pin", **settings)
    result, ids = mesh_of(output), cell_values(output, "id")
    assert np.array_equal(result.points[point_array(output, "pin") != 0], source.points[[61]])
    assert np.array_equal(result.points[connectivity(output.GetVerts(), 1)[0]], source.points[[16]])
    segments = connectivity(output.GetLines(), 2)
    edges = set(map(frozenset, measures.Edges(result).ends))
    assert all(frozenset(segment) in edges for segment in segments)
    assert np.diff(result.points[segments], axis=1).sum(axis=0)[0] == pytest.approx([0.5, 0, 0])
    assert list(ids[:1 + len(segments)]) == [5] + [6] * len(segments)


def test_geometry_restores_what_a_coarsening_lost():
    arc = np.linspace(0, np.pi / 2, 5)
    fillet = np.c_[0.9 + 0.1 * np.cos(arc), 2.9 + 0.1 * np.sin(arc)]
    shape = surfaces.turned([(0, 0), (1, 0), *fillet, (0, 3)], 32)
    result = remesh(remesh(shape, 100), 0.12, GeometryData=polydata(shape))
    assert measures.lengths(result, 0.12).max() < 2
    assert measures.deviation(result, shape) < 1.5 * measures.deviation(remesh(shape, 0.12), shape)


def test_tetrahedron_without_features_is_refined():
    source = surfaces.hull_on_sphere(np.array([[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1.0]]))
    result = remesh(source, 0.1, FeatureAngle=0)
    measures.assert_valid(result, source)
    assert measures.unit_share(result, 0.1) > 0.98


def test_a_count_that_cannot_be_met_is_told():
    _, errors, warnings = attempt("AnisotropicRemesh", surfaces.box(4), TargetNumberOfTriangles=6)
    assert not errors and len(warnings) == 1
    assert "12 triangles, not the 6 of TargetNumberOfTriangles" in warnings[0]


def test_size_is_met_on_a_knife_edge_that_is_no_feature():
    blade = surfaces.extruded([(0, 0), (1, -0.02), (1, 0.02)], 1)
    result = remesh(blade, 0.05, FeatureAngle=0)
    assert measures.topology(result) == measures.topology(blade)
    assert measures.lengths(result, 0.05).max() <= 2


@pytest.mark.parametrize("size", [0.099, 0.1, 0.05, 0.036])
def test_a_mesh_that_fits_twice_the_size_is_halved(size):
    fitting = remesh(surfaces.sphere(200), 0.3)
    assert np.median(measures.lengths(remesh(fitting, size), size)) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("target, most", [(200, 204), (1000, 1000), (3000, 3000)])
def test_a_target_at_the_limit_is_not_refused(target, most):
    result = remesh(surfaces.sphere(500), 0, TargetNumberOfTriangles=target,
                    MaximumNumberOfTriangles=most)
    assert len(result.triangles) == pytest.approx(target, rel=0.1)
