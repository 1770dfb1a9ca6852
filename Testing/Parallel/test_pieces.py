"""The filters on pieces. Every rank runs every test, and judges the joined result."""
import numpy as np
import pytest
from scipy.spatial import cKDTree
from vtkmodules.vtkCommonCore import (vtkBitArray, vtkIdTypeArray, vtkStringArray, vtkVariant,
                                      vtkVariantArray)
from vtkmodules.vtkCommonDataModel import (vtkImageData, vtkMultiBlockDataSet,
                                           vtkMultiPieceDataSet)
from vtkmodules.vtkFiltersGeneral import vtkDataSetTriangleFilter
from vtkmodules.vtkFiltersSources import vtkSphereSource
from vtkmodules.vtkImagingCore import vtkRTAnalyticSource

from support import measures, surfaces
from support.meshes import Mesh, connectivity, merged, mesh_of, point_array, polydata
from support.pieces import (RANK, SIZE, attempt_together, gathered, joined, owners, piece_of,
                            run_together)
from support.running import make, run

TORUS = surfaces.torus(72, 32, 0.25)
# A wide flat face that meets a fillet, a crease and a boundary.
BOWL = surfaces.revolved(
    lambda v: (np.interp(v, [0, 0.5, 0.55, 0.6, 0.8, 1], [0, 1, 1.05, 1.08, 1.3, 1.8]),
               np.interp(v, [0, 0.5, 0.55, 0.6, 0.8, 1], [0, 0, 0.02, 0.06, 0.7, 0.7])), 48, 40)


def shock(p):
    return np.tanh(15 * (p[:, 0] + 0.5 * p[:, 1] - 0.2))


def matching(points, serial):
    distances, ids = cKDTree(serial).query(points)
    assert len(points) == len(serial) and distances.max() < 1e-11
    return ids


def assert_same_triangles(result, serial):
    def rotated(triangles):
        return {tuple(np.roll(t, -t.argmin())) for t in triangles}
    assert len(result.triangles) == len(serial.triangles)
    ids = matching(result.points, serial.points)
    assert rotated(ids[result.triangles]) == rotated(serial.triangles)


@pytest.mark.parametrize("partition", ["slabs", "sectors", "scattered", "last"])
@pytest.mark.parametrize("source", [TORUS, BOWL])
def test_refinement_is_the_serial_one(source, partition):
    result, _ = joined(run_together("BezierRefinement", piece_of(source, partition)))
    assert_same_triangles(result, mesh_of(run("BezierRefinement", source)))


def test_mixed_orientation_follows_the_whole_surface():
    turned = TORUS.centres[:, 0] > 0.3
    source = Mesh(TORUS.points, np.where(turned[:, None], TORUS.triangles[:, ::-1],
                                         TORUS.triangles))
    result, _ = joined(run_together("BezierRefinement", piece_of(source, "slabs")))
    assert_same_triangles(result, mesh_of(run("BezierRefinement", TORUS)))


@pytest.mark.parametrize("partition", ["slabs", "scattered"])
@pytest.mark.parametrize("source", [TORUS, BOWL])
@pytest.mark.parametrize("kind, settings", [
    ("CurvatureMetric", {"Gradation": 1.1}), ("CurvatureMetric", {"TargetNumberOfTriangles": 9000}),
    ("HessianMetric", {"FieldArrayName": "f"}),
    ("HessianMetric", {"FieldArrayName": "f", "InterpolationError": 1e-3})])
def test_metrics_are_the_serial_ones(kind, settings, source, partition):
    arrays = {"f": shock(source.points)}
    output = run_together(kind, piece_of(source, partition, arrays), **settings)
    result, _, metric = joined(output, "Metric")
    serial = point_array(run(kind, polydata(source, arrays), **settings), "Metric")
    serial = serial[matching(result.points, source.points)]
    assert (abs(metric - serial).max(axis=1) < 1e-7 * abs(serial).max(axis=1)).all()


@pytest.mark.parametrize("partition", ["sectors", "last"])
def test_summary_is_global(partition):
    def summary(output):
        arrays = output.GetFieldData()
        return {arrays.GetArrayName(i): arrays.GetArray(i).GetValue(0)
                for i in range(arrays.GetNumberOfArrays())}
    serial = summary(run("MetricQuality", TORUS))
    output = run_together("MetricQuality", piece_of(TORUS, partition))
    assert gathered(summary(output)) == [pytest.approx(serial)] * SIZE


def layer(p):
    sizes = np.minimum(0.08, 0.004 + 0.15 * abs(p[:, 1] - 0.2))
    return np.diag([1, 0, 1]) / 0.08**2 + np.diag([0, 1, 0]) / sizes[:, None, None] ** 2


@pytest.mark.parametrize("partition", ["slabs", "sectors", "scattered", "first"])
@pytest.mark.parametrize("source, metric", [
    (TORUS, 0.025), (surfaces.torus(240, 100), 0.12), (BOWL, 0.04),
    (surfaces.torus(240, 100), layer)])
def test_remeshing_is_as_good_as_the_serial_one(source, metric, partition):
    arrays = {"Metric": measures.six_components(measures.tensors_at(metric, source.points)),
              "x": source.points[:, 0]}
    output = run_together("AnisotropicRemesh", piece_of(source, partition, arrays))
    result, ranks, x = joined(output, "x")
    serial = mesh_of(run("AnisotropicRemesh", polydata(source, arrays)))
    measures.assert_valid(result, source)
    assert len(result.triangles) == pytest.approx(len(serial.triangles), rel=0.03)
    assert measures.unit_share(result, metric) > measures.unit_share(serial, metric) - 0.01
    qualities = measures.qualities(result, metric)
    assert qualities.mean() > measures.qualities(serial, metric).mean() - 0.01
    assert abs(x - result.points[:, 0]).max() < 0.01
    assert np.bincount(ranks).max() < 1.7 * len(ranks) / SIZE
    if SIZE > 1 and partition in ("slabs", "sectors"):
        first_owners = owners(source, partition)[cKDTree(source.centres).query(result.centres)[1]]
        pairs = measures.Edges(result).pairs() // 3
        on_seams = pairs[first_owners[pairs[:, 0]] != first_owners[pairs[:, 1]]]
        assert qualities[on_seams].mean() > qualities.mean() - 0.02
        assert qualities[on_seams].min() > 0.6


def test_counts_limits_and_geometry_are_global():
    def remeshed(**properties):
        output = run_together("AnisotropicRemesh", piece_of(TORUS, "slabs"), **properties)
        result = joined(output)[0]
        measures.assert_valid(result, TORUS)
        return result
    assert len(remeshed().triangles) == pytest.approx(len(TORUS.triangles), rel=0.1)
    assert len(remeshed(TargetNumberOfTriangles=9000).triangles) == pytest.approx(9000, rel=0.1)
    assert measures.deviation(remeshed(TargetEdgeLength=1, MaximumDeviation=0.01), TORUS) <= 0.01
    shape = piece_of(surfaces.torus(60, 30, tube=0.41), "sectors")
    assert surfaces.off_torus(remeshed(GeometryData=shape).points, 0.41).max() < 1e-4
    finer = surfaces.torus(60, 30)
    result = remeshed(GeometryData=piece_of(finer, "sectors"), TargetEdgeLength=0.1,
                      MaximumDeviation=0.002)
    assert measures.deviation(result, finer) <= 0.002


@pytest.mark.parametrize("kind, settings", [("BezierRefinement", {}),
                                            ("AnisotropicRemesh", {"TargetEdgeLength": 0.02})])
def test_lines_and_vertices_come_once(kind, settings):
    source = surfaces.square(16)
    own = Mesh(source.points, source.triangles[owners(source, "slabs") == RANK])
    cells = {"lines": [range(8, 289, 17)], "vertices": [144, 20]} if RANK == 0 else {}
    output = run_together(kind, polydata(own, **cells), **settings)
    ends = mesh_of(output).points[connectivity(output.GetLines(), 2)]
    assert sum(gathered(np.linalg.norm(np.diff(ends, axis=1), axis=2).sum())) == pytest.approx(1)
    assert sum(gathered(output.GetNumberOfVerts())) == 2


@pytest.mark.parametrize("everywhere", [False, True])
def test_blocks_and_partitions(everywhere):
    data = vtkMultiBlockDataSet()
    for k, side in enumerate([TORUS.centres[:, 2] > 0, TORUS.centres[:, 2] <= 0]):
        half = Mesh(TORUS.points, TORUS.triangles[side])
        partitions = vtkMultiPieceDataSet()
        partitions.SetPartition(RANK, piece_of(half, "sectors" if everywhere else "first"))
        if everywhere or RANK == 0:
            data.SetBlock(k, partitions.GetPartition(RANK) if k else partitions)
    output = run_together("AnisotropicRemesh", data, TargetEdgeLength=0.07)
    halves = [joined(block)[0] for block in (output.GetBlock(0).GetPartition(0),
                                             output.GetBlock(1))]
    measures.assert_valid(merged(*halves), TORUS)
    assert halves[0].centres[:, 2].mean() > 0.2 > -0.2 > halves[1].centres[:, 2].mean()


def test_faces_between_pieces_of_a_volume_go():
    volume = vtkImageData()
    volume.SetExtent(2 * RANK, 2 * RANK + 2, 0, 3, 0, 3)
    result, _ = joined(run_together("AnisotropicRemesh", volume, TargetEdgeLength=0.3))
    measures.assert_valid(result, surfaces.box(1))
    assert measures.areas(result).sum() == pytest.approx(18 + 24 * SIZE)


def test_pieces_of_a_volume_that_cut_their_faces_differently():
    volume, tetrahedra = vtkRTAnalyticSource(), vtkDataSetTriangleFilter()
    volume.SetWholeExtent(-5, 5, -5, 5, -5, 5)
    tetrahedra.SetInputConnection(volume.GetOutputPort())
    refinement = make("BezierRefinement", polydata(TORUS))
    refinement.SetInputConnection(tetrahedra.GetOutputPort())
    refinement.UpdatePiece(RANK, SIZE, 0)
    result, _ = joined(refinement.GetOutput())
    measures.assert_valid(result, surfaces.box(1))
    assert measures.areas(result).sum() == pytest.approx(600)


def test_arrays_cross_between_ranks_unchanged():
    count = len(TORUS.points)
    data = piece_of(TORUS, "slabs", {"my rgb": np.full((count, 3), 7, np.uint8),
                                     "small": np.full(count, -3, np.int8)})
    data.GetPointData().SetActiveScalars("my rgb")
    samples = {"ids": (vtkIdTypeArray, 2**40 + 1), "text": (vtkStringArray, "é %20"),
               "bits": (vtkBitArray, 1), "any": (vtkVariantArray, vtkVariant(0.1 + 0.2))}
    for name, (kind, value) in samples.items():
        array = kind()
        array.SetName(name)
        for _ in range(data.GetNumberOfCells()):
            array.InsertNextValue(value)
        data.GetCellData().AddArray(array)
    output = run_together("AnisotropicRemesh", data, TargetEdgeLength=0.1)
    assert output.GetPointData().GetScalars().GetName() == "my rgb"
    assert (point_array(output, "small") == -3).all()
    for name, (_, value) in samples.items():
        array = output.GetCellData().GetAbstractArray(name)
        assert all(array.GetValue(i) == value for i in range(output.GetNumberOfCells()))


def test_the_first_rank_tells_the_warnings_of_the_others():
    outcome = attempt_together("AnisotropicRemesh", piece_of(surfaces.box(1), "last"),
                               TargetNumberOfTriangles=4)
    assert [len(warnings) for warnings in gathered(outcome.warnings)] == [1] + [0] * (SIZE - 1)


def test_an_empty_piece_has_no_list_of_points():
    output = run_together("AnisotropicRemesh", piece_of(surfaces.icosphere(1), "slabs"),
                          TargetEdgeLength=1)
    assert (output.GetPoints() is None) == (output.GetNumberOfCells() == 0)


def test_metric_on_a_curve_between_subdomains_is_the_serial_one():
    arrays = {"f": shock(TORUS.points)}, {"part": (TORUS.centres[:, 0] > 0.2).astype(np.int32)}
    settings = {"FieldArrayName": "f", "SubdomainArrayName": "part"}
    output = run_together("HessianMetric", piece_of(TORUS, "scattered", *arrays), **settings)
    result, _, metric = joined(output, "Metric")
    serial = point_array(run("HessianMetric", polydata(TORUS, *arrays), **settings), "Metric")
    serial = serial[matching(result.points, TORUS.points)]
    assert (abs(metric - serial).max(axis=1) < 1e-7 * abs(serial).max(axis=1)).all()


@pytest.mark.parametrize("fault, words", [("metric", "is not finite at point"),
                                          ("point", "not finite"), ("array", "no point array"),
                                          ("size", "MaximumNumberOfTriangles")])
def test_an_error_on_one_rank_is_the_error_of_all(fault, words):
    data = piece_of(TORUS, "slabs", {"h": np.full(len(TORUS.points), 0.1)})
    if RANK == SIZE - 1 and fault == "array":
        data.GetPointData().RemoveArray("h")
    elif RANK == SIZE - 1 and fault == "point":
        data.GetPoints().SetPoint(7, np.nan, 0, 0)
    elif RANK == SIZE - 1:
        point_array(data, "h")[7:40] = np.nan if fault == "metric" else 1e-7
    outcome = attempt_together("AnisotropicRemesh", data, MetricArrayName="h")
    messages = gathered([error.split("): ")[1] for error in outcome.errors])
    assert len(messages[0]) == 1 and words in messages[0][0] and messages == messages[:1] * SIZE
    assert not any(gathered(outcome.output.GetNumberOfCells()))


def test_a_surface_that_every_rank_has_counts_once():
    output = run_together("AnisotropicRemesh", polydata(TORUS), TargetEdgeLength=0.05)
    result, ranks = joined(output)
    measures.assert_valid(result, TORUS)
    assert len(set(ranks)) == SIZE


def test_no_long_edge_is_left_where_interfaces_meet():
    sphere = vtkSphereSource()
    sphere.SetRadius(1)
    sphere.SetThetaResolution(36)
    sphere.SetPhiResolution(24)
    sphere.UpdatePiece(RANK, SIZE, 0)
    piece = polydata(mesh_of(sphere.GetOutput()))
    result, _ = joined(run_together("AnisotropicRemesh", piece, TargetEdgeLength=0.02))
    assert measures.topology(result).euler == 2
    assert measures.lengths(result, 0.02).max() < 2
