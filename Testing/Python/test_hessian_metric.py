"""HessianMetric against exact Hessians, and the adaptation loop."""
import numpy as np
import pytest

from support import adaptation, measures, surfaces
from support.meshes import mesh_of, point_array, polydata
from support.running import refusal, remesh, run

QUADRATIC = np.array([[6, 1, 0], [1, -2, 0], [0, 0, 0]])


def quadratic(p):
    return np.einsum("...i,ij,...j", p, QUADRATIC, p) / 2 + 3 * p[..., 0] + 7


def analyse(mesh, values, on_cells=False, **properties):
    data = polydata(mesh, *([None] if on_cells else []), {"f": values})
    return run("HessianMetric", data, FieldArrayName="f", **properties)


def hessians(output):
    return measures.full_tensors(point_array(output, "Hessian"))


@pytest.mark.parametrize("on_cells", [False, True])
@pytest.mark.parametrize("stretch", [1, 1000])
def test_quadratic_is_exact_up_to_the_corners(on_cells, stretch):
    source = surfaces.moved(surfaces.square(9, 0.3), 0, [1, 1 / stretch, 1])
    values = quadratic(source.centres if on_cells else source.points)
    assert abs(hessians(analyse(source, values, on_cells)) - QUADRATIC).max() < 1e-3


def test_hessian_along_a_sphere():
    source = surfaces.sphere(6000, 0.25)
    p = source.points
    flatten = np.eye(3) - p[:, :, None] * p[:, None, :]
    exact = flatten @ (np.diag([0, 0, 2]) - 2 * p[:, 2, None, None] ** 2 * np.eye(3)) @ flatten
    misfit = hessians(analyse(source, p[:, 2] ** 2)) - exact
    assert np.linalg.norm(misfit) < 0.02 * np.linalg.norm(exact)


def test_vector_field_feels_every_component():
    source = surfaces.square(9, 0.3)
    output = analyse(source, source.points**2 * [1, -4, 0])
    assert abs(hessians(output) - np.diag([2, 8, 0])).max() < 1e-4


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
@pytest.mark.parametrize("slope", [0, 1])
@pytest.mark.parametrize("settings", [{}, {"InterpolationError": 1e-9},
                                      {"TargetNumberOfTriangles": 1000}])
@pytest.mark.parametrize("source", [surfaces.square(9, 0.3), surfaces.torus(24, 12, 0.2)])
def test_linear_field_gives_the_largest_size(source, settings, slope, dtype):
    values = (5 + slope * source.points @ [0.3, -2, 1]).astype(dtype)
    output = analyse(source, values, MaximumEdgeLength=0.4, **settings)
    assert abs(measures.full_tensors(point_array(output, "Metric")) - np.eye(3) / 0.16).max() < 1e-9


def test_bad_fields():
    source = surfaces.square(3)
    values = np.where(np.isin(np.arange(16), [6, 9]), np.nan, 1)
    message = refusal("HessianMetric", polydata(source, {"f": values}), FieldArrayName="f")
    assert '"f"' in message and "point 6" in message
    cells = polydata(source, None, {"f": np.r_[values, 1, 1]})
    assert "cell 6" in refusal("HessianMetric", cells, FieldArrayName="f")
    assert "FieldArray" in refusal("HessianMetric", source)
    assert "FieldArray" in refusal("HessianMetric", source, FieldArrayName="g")


@pytest.mark.parametrize("factor", [1e-200, 1e200])
def test_scale_of_the_field_does_not_matter(factor):
    source = surfaces.square(12, 0.2)
    values = np.sin(5 * source.points[:, 0]) * source.points[:, 1]
    one, other = (point_array(analyse(source, values * f, InterpolationError=1e-3 * f), "Metric")
                  for f in (1, factor))
    assert other[:, :3] == pytest.approx(one[:, :3], rel=0.02)


def wave(p):
    return np.tanh(12 * (p[..., 1] - 0.5 - 0.2 * np.sin(5 * p[..., 0]))) + p[..., 0] ** 2


@pytest.mark.parametrize("norm", [1, 2, 0])
def test_error_is_near_the_one_asked_for(norm):
    mesh = adaptation.adapt_to_field(surfaces.square(20), wave, 4, Norm=norm,
                                     InterpolationError=2e-3)
    errors = abs(adaptation.interpolation_errors(mesh, wave))
    reached = ((errors**norm).mean(axis=1) @ measures.areas(mesh)) ** (1 / norm) if norm \
        else np.percentile(errors.max(axis=1), 99)
    assert 0.4 * 2e-3 < reached < 1.2 * 2e-3


@pytest.mark.parametrize("target", [300, 3000, 30000])
@pytest.mark.parametrize("source", [surfaces.square(30, 0.2), surfaces.sphere(2000, 0.2)])
def test_target_number_of_triangles(source, target):
    result = remesh(analyse(source, wave(source.points), TargetNumberOfTriangles=target), 0)
    measures.assert_valid(result, source)
    assert len(result.triangles) == pytest.approx(target, rel=0.1)


def test_limits_hold():
    source = surfaces.square(40, 0.2)
    output = analyse(source, wave(source.points), InterpolationError=1e-4, MinimumEdgeLength=0.004,
                     MaximumEdgeLength=0.05, MaximumAnisotropy=5, Gradation=1.2)
    tensors = measures.full_tensors(point_array(output, "Metric"))[:, :2, :2]
    sizes = np.linalg.eigvalsh(tensors) ** -0.5
    assert sizes.min() == pytest.approx(0.004) and sizes.max() <= 0.05 * (1 + 1e-9)
    assert (sizes[:, 0] / sizes[:, 1]).max() == pytest.approx(5)
    here, there = measures.Edges(mesh_of(output)).sides.T
    chords = (source.points[there] - source.points[here])[:, :2]
    allowed = 1 + 1.03 * np.log(1.2) * np.sqrt(np.einsum("ni,nij,nj->n", chords, tensors[here],
                                                         chords))
    growth = np.linalg.eigvals(np.linalg.solve(tensors[there], tensors[here])).real.max(axis=1)
    assert (np.sqrt(growth) < 1.02 * allowed).all()


@pytest.mark.parametrize("number", [1, 2, 3, 4])
def test_tables_of_the_report(number):
    mesh, error, papers_triangles, papers_error = adaptation.report_table(number)
    assert len(mesh.triangles) <= papers_triangles
    assert error <= papers_error


@pytest.mark.parametrize("source, target", [
    (surfaces.box(1), 15000), (surfaces.torus(48, 24), 500),
    (surfaces.torus(200, 12, tube=0.02), 2000)])
def test_target_is_met_where_corners_or_the_shape_mislead_the_estimate(source, target):
    p = (source.points - source.points.mean(axis=0)) / source.diagonal
    data = polydata(source, {"f": np.tanh(20 * (p @ [1, 0.5, 0.3])) + p[:, 1] ** 2})
    metric = run("HessianMetric", data, FieldArrayName="f", TargetNumberOfTriangles=target)
    assert run("AnisotropicRemesh", metric).GetNumberOfPolys() == pytest.approx(target, rel=0.1)


def test_second_field_is_resolved_as_well_as_the_first():
    fields = {"a": lambda p: np.tanh(30 * (p[:, 0] - 0.3)),
              "b": lambda p: np.tanh(30 * (p[:, 1] - 0.7))}
    square = surfaces.square(60)
    data = polydata(square, {name: field(square.points) for name, field in fields.items()})
    data = run("HessianMetric", data, FieldArrayName="a")
    data = run("HessianMetric", data, FieldArrayName="b", IntersectArrayName="Metric")
    mesh = mesh_of(run("AnisotropicRemesh", data))
    first, second = (abs(field(mesh.points)[mesh.triangles].mean(axis=1) - field(mesh.centres))
                     for field in fields.values())
    assert second.max() < 2 * first.max() < 0.02
