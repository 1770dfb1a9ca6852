"""The remesher's controls as pvpython users meet them."""
import numpy as np
import pytest
from paraview import simple

from support import measures
from support.controls import assert_tiles, integral
from support.meshes import cell_values, mesh_of, point_array


def output_of(proxy):
    proxy.UpdatePipeline()
    return proxy.GetClientSideObject().GetOutputDataObject(0)


@pytest.fixture
def square():
    plane = simple.Plane(Origin=[0, 0, 0], Point1=[1, 0, 0], Point2=[0, 1, 0],
                         XResolution=10, YResolution=10)
    heights = simple.Calculator(Input=plane, ResultArrayName="x", Function="coordsX")
    yield simple.PointDatatoCellData(Input=heights, PassPointData=True)
    simple.ResetSession()


def test_no_control_is_on_by_default(square):
    square.UpdatePipeline()
    remeshed = simple.AnisotropicRemesh(Input=square)
    assert not list(remeshed.ConservedArrays) and not list(remeshed.PeriodicTranslations)
    assert output_of(remeshed).GetCellData().GetArray("Side") is None


def test_all_together_and_from_a_saved_state(square, tmp_path):
    sizes = simple.Calculator(Input=square, AttributeType="Cell Data", ResultArrayName="h",
                              Function="0.02 + 0.05 * x")
    simple.AnisotropicRemesh(
        Input=sizes, MetricArray=["CELLS", "h"], PeriodicTranslations=[1, 0, 0, 0, 1, 0],
        LevelSetArray=["POINTS", "x"], LevelSetValue=0.33, ConservedArrays=["x", "h"],
        registrationName="remeshed")
    simple.SaveState(str(tmp_path / "state.pvsm"))
    simple.ResetSession()
    simple.LoadState(str(tmp_path / "state.pvsm"))
    output = output_of(simple.FindSource("remeshed"))
    assert_tiles(mesh_of(output), [0, 1])
    assert integral(output, "x") == pytest.approx(0.5, rel=1e-7)
    assert integral(output, "Side") == pytest.approx(0.34, rel=1e-6)
    assert output.GetNumberOfCells() > 1000


def test_selection_from_the_view(square):
    found = simple.SelectionQuerySource(QueryString="x > 0.5", ElementType="Cell Data")
    marked = simple.ExtractSelection(Input=square, Selection=found, PreserveTopology=True)
    output = output_of(simple.AnisotropicRemesh(
        Input=marked, SelectionArray=["CELLS", "vtkInsidedness"], TargetEdgeLength=0.02))
    kept = cell_values(output, "x") < 0.5
    assert kept.sum() == 50 and (~kept).sum() > 2000


def test_proximity_metric():
    plate = simple.Box(XLength=1, YLength=1, ZLength=0.08)
    metric = simple.ProximityMetric(Input=plate, CellsAcrossGap=4)
    assert point_array(output_of(metric), "Metric") == pytest.approx(0.02)


def test_hyper_tree_grid_gives_its_surface():
    grid = simple.HyperTreeGridRandom(Dimensions=[3, 3, 3], MaxDepth=3)
    output = output_of(simple.AnisotropicRemesh(Input=simple.GroupDatasets(Input=[grid]),
                                                TargetEdgeLength=2))
    mesh = mesh_of(output.GetBlock(0))
    assert measures.areas(mesh).sum() == pytest.approx(6 * np.ptp(mesh.points[:, 0])**2)
    assert measures.topology(mesh).boundary_loops == 0


def test_size_for_each_reference(square):
    part = simple.Calculator(Input=square, AttributeType="Cell Data", ResultArrayName="medit:ref",
                             Function="if(x < 0.5, 1, 2)", ResultArrayType="Int")
    sizes = simple.PythonCalculator(
        Input=part, ArrayAssociation="Cell Data", ArrayName="h",
        Expression="0.02 + 0.08 * (inputs[0].CellData['medit:ref'] != 1)")
    output = output_of(simple.AnisotropicRemesh(Input=sizes, MetricArray=["CELLS", "h"]))
    assert (cell_values(output, "medit:ref") == 1).sum() == pytest.approx(
        0.5 / (np.sqrt(3) / 4 * 0.02**2), rel=0.1)
