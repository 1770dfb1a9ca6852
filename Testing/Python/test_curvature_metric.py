"""CurvatureMetric against exact curvatures, and the meshes that it leads to."""
import numpy as np
import pytest

from support import measures, surfaces
from support.meshes import cell_values, mesh_of, point_array, polydata
from support.running import refusal, remesh, run

UNLIMITED = {"Gradation": 0, "MaximumAnisotropy": 0, "MaximumEdgeLength": 100}


def curvatures(mesh, **properties):
    output = run("CurvatureMetric", mesh, **properties)
    return [point_array(output, f"{end}Curvature") for end in ("Minimum", "Maximum")]


def chord(tolerance):
    return np.sqrt(2 * tolerance) * (1.68179 - 0.594604 * tolerance)


def half_cylinder(jitter):
    return surfaces.sheet(lambda u, v: (2 * np.cos(np.pi * u), 2 * np.sin(np.pi * u), 3 * v),
                          24, 12, jitter)


def test_plane():
    assert not np.any(curvatures(surfaces.square(8, 0.3)))


def test_sphere():
    source = surfaces.moved(surfaces.sphere(500, 0.3), 5, 2)
    assert np.array(curvatures(source)) == pytest.approx(0.5, rel=0.01)


@pytest.mark.parametrize("jitter", [0, 0.25])
def test_half_cylinder_up_to_its_rim(jitter):
    output = run("CurvatureMetric", half_cylinder(jitter))
    assert point_array(output, "MaximumCurvature") == pytest.approx(0.5, rel=0.02)
    assert point_array(output, "MinimumCurvature") == pytest.approx(0, abs=0.01)
    assert abs(point_array(output, "MinimumCurvatureDirection")[:, 2]).min() > 0.999
    assert abs(point_array(output, "MaximumCurvatureDirection")[:, 2]).max() < 0.03


def test_cone():
    source = surfaces.revolved(lambda v: (1 - v, 2 * v), 48, 20, 0.2)
    least, most = curvatures(source)
    radii = np.linalg.norm(source.points[:, :2], axis=1)
    away = radii > 0.2
    assert (most * radii)[away] == pytest.approx(2 / np.sqrt(5), rel=0.03)
    assert (least * radii)[away] == pytest.approx(0, abs=0.03)
    assert np.isfinite(most).all()


def test_torus_within_two_percent():
    source = surfaces.torus(100, 44, 0.25)
    radii = np.linalg.norm(source.points[:, :2], axis=1)
    for found, exact in zip(curvatures(source), [(radii - 1) / 0.4 / radii, 2.5 + 0 * radii]):
        assert np.linalg.norm(found - exact) < 0.02 * np.linalg.norm(exact)


def test_beside_creases():
    source = surfaces.revolved(
        lambda v: (np.interp(v, [0, 0.25, 0.75, 1], [0, 1, 1, 0]),
                   np.interp(v, [0, 0.25, 0.75, 1], [0, 0, 2, 2])), 40, 20)
    on_wall = np.linalg.norm(source.points[:, :2], axis=1) > 0.999
    least, most = curvatures(source)
    assert most == pytest.approx(1.0 * on_wall, abs=0.01)
    assert least == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize("tolerance", [0.1, 0.001])
def test_sizes_are_the_papers(tolerance):
    source = half_cylinder(0)
    sizes = run("CurvatureMetric", source, Tolerance=tolerance, Anisotropic=False, **UNLIMITED)
    assert point_array(sizes, "Metric") == pytest.approx(2 * chord(tolerance), rel=0.02)
    output = run("CurvatureMetric", source, Tolerance=tolerance, MaximumEdgeLength=1.5)
    tensors = measures.full_tensors(point_array(output, "Metric"))
    around = np.cross([0, 0, 0.5], source.points)
    across = np.einsum("ni,nij,nj->n", around, tensors, around) ** -0.5
    assert across == pytest.approx(2 * chord(tolerance), rel=0.02)
    assert tensors[:, 2, 2] ** -0.5 == pytest.approx(1.5, rel=0.05)


def test_curves_have_their_own_curvature():
    plate, labels = surfaces.plate_with_circle(32, 0.5)
    output = run("CurvatureMetric", polydata(plate, cell_data={"part": labels}),
                 SubdomainArrayName="part", Anisotropic=False, **UNLIMITED)
    on_circle = abs(np.linalg.norm(plate.points, axis=1) - 0.5) < 1e-9
    assert point_array(output, "Metric")[on_circle] == pytest.approx(0.5 * chord(0.01))
    assert point_array(output, "Metric")[~on_circle].min() > 1


def test_thin_torus_needs_a_third_of_the_triangles():
    source = surfaces.torus(160, 24, 0.2, tube=0.03)

    def count_times_distance(anisotropic):
        result = remesh(run("CurvatureMetric", source, Anisotropic=anisotropic), 0)
        measures.assert_valid(result, source)
        return len(result.triangles) * surfaces.off_torus(measures.samples(result, 4), 0.03).max()
    assert count_times_distance(True) < count_times_distance(False) / 3


@pytest.mark.parametrize("model", [0, 1])
@pytest.mark.parametrize("tolerance", [0.1, 0.01, 0.001])
def test_smooth_part_reaches_the_papers_quality(tolerance, model):
    source = surfaces.sphere(3000, 0.2)
    source.points[:] *= (1 + 0.2 * np.sin(4 * source.points[:, [0]])) * [1.5, 1, 0.5]
    metric = run("CurvatureMetric", source, Tolerance=tolerance, Anisotropic=False)
    result = remesh(metric, 0, SurfaceModel=model)
    measures.assert_valid(result, source)
    assert cell_values(run("MetricQuality", result), "InradiusQuality").min() > 0.43


@pytest.mark.parametrize("anisotropic", [False, True])
@pytest.mark.parametrize("target", [400, 20000])
@pytest.mark.parametrize("source", [surfaces.torus(48, 24, 0.2), surfaces.box(3)])
def test_target_number_of_triangles(source, target, anisotropic):
    metric = run("CurvatureMetric", source, TargetNumberOfTriangles=target, Anisotropic=anisotropic)
    assert len(remesh(metric, 0).triangles) == pytest.approx(target, rel=0.1)


def test_intersection_is_nowhere_coarser_than_either():
    source = surfaces.torus(40, 20, 0.2)
    given = np.tile([0.02, 0.5, 0.5], (len(source.points), 1))
    data = polydata(source, {"h": given})
    alone = measures.full_tensors(point_array(run("CurvatureMetric", data, Gradation=0), "Metric"))
    output = run("CurvatureMetric", data, IntersectArrayName="h", ResultArrayName="both",
                 Gradation=0)
    both = measures.full_tensors(point_array(output, "both"))
    chords = np.diff(source.points[measures.Edges(source).ends], axis=1)[:, 0]
    starts = measures.Edges(source).ends[:, 0]
    normals = np.cross(*(point_array(output, f"{end}CurvatureDirection")[starts]
                         for end in ("Minimum", "Maximum")))
    chords -= normals * (normals * chords).sum(axis=1, keepdims=True)

    def squares(tensors):
        return np.einsum("ni,nij,nj->n", chords, tensors[starts], chords)
    assert (squares(both) > 0.95 * squares(alone)).all()
    assert (squares(both) > 0.999 * ((chords / given[0]) ** 2).sum(axis=1)).all()
    assert np.array_equal(mesh_of(output).triangles, source.triangles)


def test_bad_settings():
    source = surfaces.square(2)
    assert "Tolerance" in refusal("CurvatureMetric", source, Tolerance=0)
    assert "IntersectArray" in refusal("CurvatureMetric", source, IntersectArrayName="none such")
    assert "ResultArrayName" in refusal("CurvatureMetric", source, ResultArrayName="")


@pytest.mark.parametrize("gradation", [1, 1.01])
def test_no_growth_gives_about_the_finest_size_everywhere(gradation):
    source = surfaces.torus(40, 20, 0.25)
    result = remesh(run("CurvatureMetric", source, Gradation=gradation), 0)
    assert np.median(measures.lengths(result, 0.4 * chord(0.01))) == pytest.approx(1, abs=0.45)


def test_wall_of_a_capped_cylinder_is_stretched():
    source = surfaces.revolved(lambda v: (np.minimum(1, 1.5 - abs(3 * v - 1.5)),
                                          8 * (v > 0.5)), 40, 3)
    result = remesh(run("CurvatureMetric", source), 0)
    assert np.median(np.ptp(result.corners[abs(result.centres[:, 2] - 4) < 3, :, 2], axis=1)) > 1
