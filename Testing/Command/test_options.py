"""Each option reaches its property: the command gives the very mesh that the VTK classes give."""
import numpy as np
import pytest

from support import surfaces
from support.installation import save_vtp
from support.meshes import cell_values, mesh_of, polydata
from support.running import run

# Names with what a shell, Python or a format string would take for syntax.
SIZE, FIELD = "h's $size", "p {0} %s; é"


@pytest.fixture
def dome():
    mesh = surfaces.hemisphere(6, 12, 18, 24)
    x = mesh.points[:, 0]
    side = (mesh.corners.mean(axis=1)[:, 1] > 0).astype(np.int32)
    return polydata(mesh, {SIZE: 0.25 + 0.15 * x, FIELD: np.tanh(3 * x), "Metric": 0.4 + 0 * x,
                           "Pins": (np.arange(len(x)) % 7 == 0).astype(np.int32)},
                    {"Side": side, "Load": mesh.corners.mean(axis=1)[:, 0] ** 2})


def assert_same(result, expected):
    for one, other in zip(mesh_of(result), mesh_of(expected)):
        np.testing.assert_array_equal(one, other)


def test_refinement(result_of, dome):
    assert_same(result_of("refine", dome, "--cuts=3", "--normals=area", "--feature-angle=15"),
                run("BezierRefinement", dome, NumberOfCuts=3, NormalMode=1, FeatureAngle=15))


def test_without_recognition(result_of):
    ball = polydata(surfaces.sphere(100, 0.2))
    result = result_of("refine", ball, "--no-recognize-faces")
    assert_same(result, run("BezierRefinement", ball, RecognizeFaces=False))
    assert surfaces.off_sphere(mesh_of(result).points).max() > 1e-5
    assert surfaces.off_sphere(mesh_of(result_of("refine", ball)).points).max() < 1e-6


@pytest.mark.parametrize("options, properties", [
    ([], {}),
    (["--size=0.6", "--deviation=0.01", "--threads=1", "--minimum-angle=30"],
     dict(MetricArrayName=None, TargetEdgeLength=0.6, MaximumDeviation=0.01, MinimumAngle=30)),
    (["--metric", SIZE, "--min-size=0.15", "--max-size=0.3", "--gradation=1.05"],
     dict(MetricArrayName=SIZE, MinimumEdgeLength=0.15, MaximumEdgeLength=0.3, Gradation=1.05)),
    (["--triangles=400", "--surface=facets", "--preserve-boundary", "--subdomains=Side",
      "--fixed-points=Pins"],
     dict(TargetNumberOfTriangles=400, SurfaceModel=2, PreserveBoundary=True,
          SubdomainArrayName="Side", FixedPointArrayName="Pins")),
])
def test_remeshing(result_of, dome, options, properties):
    assert_same(result_of("remesh", dome, *options), run("AnisotropicRemesh", dome, **properties))


def test_curvature_with_a_metric(result_of, dome):
    metric = run("CurvatureMetric", dome, Tolerance=0.008, IntersectArrayName=SIZE)
    assert_same(result_of("remesh", dome, "--curvature=0.008", "--metric", SIZE),
                run("AnisotropicRemesh", metric))


def test_field_with_curvature(result_of, dome):
    shape = run("CurvatureMetric", dome, Tolerance=0.02, MaximumAnisotropy=2)
    both = run("HessianMetric", shape, FieldArrayName=FIELD, InterpolationError=0.005, Norm=0,
               IntersectArrayName="Metric", MaximumAnisotropy=2)
    assert_same(result_of("remesh", dome, "--curvature=0.02", "--field", FIELD, "--error=0.005",
                          "--norm=0", "--anisotropy=2"),
                run("AnisotropicRemesh", both, MaximumAnisotropy=2))


def test_isotropic_cell_field_with_a_count(result_of, dome):
    result = result_of("remesh", dome, "--field=Load", "--isotropic", "--triangles=900")
    assert result.GetNumberOfPolys() == pytest.approx(900, rel=0.12)
    assert result.GetPointData().GetArray("Metric").GetNumberOfComponents() == 1


def test_geometry(result_of, tmp_path):
    save_vtp(tmp_path / "shape.vtp", polydata(surfaces.moved(surfaces.sphere(800), scale=1.02)))
    result = result_of("remesh", polydata(surfaces.sphere(200)), "--geometry=shape.vtp")
    assert surfaces.off_sphere(mesh_of(result).points, 1.02).max() < 1e-3


def test_no_merge(result_of):
    corners = surfaces.square(1).corners.reshape(-1, 3)
    apart = polydata((corners, [[0, 1, 2], [3, 4, 5]]))
    assert result_of("refine", apart, "--no-merge").GetNumberOfPoints() == 2 * 6


def test_selection_level_set_and_conserved_array(result_of, dome):
    result = result_of("remesh", dome, "--size=0.1", "--selection=Side", f"--level-set={FIELD}",
                       "--level-set-value=0.2", "--conserve=Load")
    expected = run("AnisotropicRemesh", dome, MetricArrayName=None, TargetEdgeLength=0.1,
                   SelectionArrayName="Side", LevelSetArrayName=FIELD, LevelSetValue=0.2,
                   ConservedArrays=["Load"])
    assert_same(result, expected)
    np.testing.assert_array_equal(cell_values(result, "Load"), cell_values(expected, "Load"))


@pytest.mark.parametrize("options, properties", [
    ("--periodic-translation 1 0 0 --periodic-translation 0 -1 0",
     {"PeriodicTranslations": [1, 0, 0, 0, -1, 0]}),
    ("--periodic-angle 90 --periodic-axis 0 0 1 --periodic-center 1 0 0",
     {"PeriodicAngle": 90, "PeriodicAxis": (0, 0, 1), "PeriodicCenter": (1, 0, 0)})])
def test_periodic_boundaries(result_of, options, properties):
    square = surfaces.square(4)
    data = polydata(square, {"Metric": 0.05 + 0.1 * square.points[:, 0]})
    assert_same(result_of("remesh", data, *options.split()),
                run("AnisotropicRemesh", data, **properties))


def test_proximity_with_sizes_on_cells(result_of):
    plate = surfaces.moved(surfaces.box(2), scale=[1, 1, 0.1])
    data = polydata(plate, cell_data={"h": 0.03 + 0.2 * plate.centres[:, 0]})
    metric = run("ProximityMetric", data, IntersectArrayName="h", CellsAcrossGap=2)
    assert_same(result_of("remesh", data, "--metric=h", "--proximity=2"),
                run("AnisotropicRemesh", metric))
