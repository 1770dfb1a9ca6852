"""The filters as pvpython users meet them."""
import pytest
from paraview import simple

from support import surfaces
from support.meshes import mesh_of
from support.proxies import with_ids


def count(proxy):
    proxy.UpdatePipeline()
    return proxy.GetDataInformation().GetNumberOfCells()


@pytest.fixture
def sphere():
    return simple.Sphere(Radius=1, ThetaResolution=24, PhiResolution=16)


def sized(source, name):
    return simple.Calculator(Input=source, ResultArrayName=name, Function="0.08")


def test_refinement_defaults(sphere):
    refined = simple.BezierRefinement(Input=sphere)
    assert (refined.NumberOfCuts, refined.NormalMode, refined.FeatureAngle) == (2, "Fitted", 45)
    assert count(refined) == 4 * count(sphere)


@pytest.mark.parametrize("has_run", [False, True])
@pytest.mark.parametrize("name, expected", [("Metric", 4534), ("Pressure", 672)])
def test_only_an_array_named_metric_is_the_default(sphere, name, expected, has_run):
    source = sized(sphere, name)
    if has_run:
        source.UpdatePipeline()
    assert count(simple.AnisotropicRemesh(Input=source)) == pytest.approx(expected, rel=0.12)


def test_metric_array_is_chosen_and_turned_off(sphere):
    remeshed = simple.AnisotropicRemesh(Input=sized(sphere, "h"), TargetEdgeLength=0.3)
    coarse = count(remeshed)
    remeshed.MetricArray = ["POINTS", "h"]
    assert count(remeshed) > 10 * coarse
    remeshed.MetricArray = ["POINTS", "None"]
    assert count(remeshed) == coarse


def test_misspelt_array_gives_an_empty_output(sphere):
    assert count(simple.AnisotropicRemesh(Input=sphere, MetricArray=["POINTS", "Metirc"])) == 0


def test_active_cell_scalars_are_no_subdomains(sphere):
    labelled = with_ids(sphere)
    labelled.UpdatePipeline()
    assert count(simple.AnisotropicRemesh(Input=labelled, TargetEdgeLength=0.5)) < 200


def test_geometry_is_connected_and_disconnected(sphere):
    def radius_error(proxy, radius):
        proxy.UpdatePipeline()
        points = mesh_of(proxy.GetClientSideObject().GetOutput()).points
        return surfaces.off_sphere(points, radius).max()
    shape = simple.Sphere(Radius=1.02, ThetaResolution=48, PhiResolution=32)
    remeshed = simple.AnisotropicRemesh(Input=sphere, Geometry=shape, TargetEdgeLength=0.1)
    assert radius_error(remeshed, 1.02) < 1e-3
    remeshed.Geometry = None
    assert radius_error(remeshed, 1) < 1e-3


def test_outer_surface_of_a_volume():
    volume = simple.Tetrahedralize(Input=simple.Wavelet(WholeExtent=[0, 4, 0, 4, 0, 4]))
    remeshed = simple.AnisotropicRemesh(Input=volume, TargetEdgeLength=0.25)
    assert count(remeshed) == pytest.approx(96 / 0.433 / 0.25**2, rel=0.12)
    assert "RTData" in remeshed.PointData.keys()


def test_time_series_of_blocks(tmp_path):
    for step, radius in enumerate([1, 2]):
        balls = [simple.Sphere(Radius=radius, Center=[5 * k, 0, 0], ThetaResolution=24,
                               PhiResolution=16) for k in range(2)]
        simple.SaveData(str(tmp_path / f"step{step}.vtm"), simple.GroupDatasets(Input=balls),
                        DataMode="Binary")
    series = simple.OpenDataFile([str(tmp_path / f"step{step}.vtm") for step in range(2)])
    remeshed = simple.AnisotropicRemesh(Input=series, TargetEdgeLength=0.16)
    for time, expected in (0, 2267), (1, 9068):
        remeshed.UpdatePipeline(time)
        information = remeshed.GetDataInformation()
        assert information.GetNumberOfDataSets() == 2
        assert information.GetNumberOfCells() == pytest.approx(expected, rel=0.06)
