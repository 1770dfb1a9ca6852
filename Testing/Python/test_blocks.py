"""Multiblock and partitioned inputs."""
import numpy as np
import pytest
from vtkmodules.vtkCommonDataModel import (vtkImageData, vtkMultiBlockDataSet,
                                           vtkPartitionedDataSetCollection, vtkPolyData)
from vtkmodules.vtkFiltersAMR import vtkImageToAMR

from support import measures, surfaces
from support.meshes import Mesh, cell_values, merged, mesh_of, point_array, polydata
from support.running import attempt, refusal, run

JOBS = [("BezierRefinement", {"NumberOfCuts": 3}), ("AnisotropicRemesh",
                                                    {"TargetEdgeLength": 0.05}),
        ("AnisotropicRemesh", {"TargetEdgeLength": 0.4}), ("CurvatureMetric", {}),
        ("MetricQuality", {})]


def multiblock(*blocks):
    data = vtkMultiBlockDataSet()
    for index, block in enumerate(blocks):
        data.SetBlock(index, block)
        data.GetMetaData(index).Set(data.NAME(), f"part {index}")
    return data


def halves(mesh, chosen):
    return [merged(Mesh(mesh.points, mesh.triangles[side])) for side in (chosen, ~chosen)]


@pytest.mark.parametrize("kind, settings", JOBS)
def test_borders_stay_closed_and_arrays_apart(kind, settings):
    source = surfaces.torus(40, 20)
    parts = halves(source, source.centres[:, 1] > 0)
    left, right = (polydata(part, {name: np.full(len(part.points), 1.0 + k)},
                            {"id": np.full(len(part.triangles), k)})
                   for k, (name, part) in enumerate(zip("ab", parts)))
    output = run(kind, multiblock(left, None, vtkPolyData(), multiblock(right)), **settings)
    assert output.GetMetaData(3).Get(output.NAME()) == "part 3"
    assert output.GetBlock(1) is None and output.GetBlock(2).GetNumberOfCells() == 0
    blocks = output.GetBlock(0), output.GetBlock(3).GetBlock(0)
    joined = merged(*map(mesh_of, blocks))
    measures.assert_valid(joined, source)
    assert surfaces.off_torus(joined.points).max() < 5e-4
    for k, (name, block) in enumerate(zip("ab", blocks)):
        assert set(point_array(block, name)) == {1 + k} and set(cell_values(block, "id")) == {k}
        assert not block.GetPointData().HasArray("ba"[k])


def test_linear_field_across_a_round_border():
    plate, labels = surfaces.plate_with_circle()
    blocks = [polydata(part, {"f": part.points @ [2, -3, 0] + k})
              for k, part in enumerate(halves(plate, labels == 1))]
    output = run("AnisotropicRemesh", multiblock(*blocks), TargetEdgeLength=0.05)
    for k in range(2):
        block = output.GetBlock(k)
        assert point_array(block, "f") == pytest.approx(mesh_of(block).points @ [2, -3, 0] + k)


def test_face_between_two_volumes_is_in_both():
    volumes = [vtkImageData(), vtkImageData()]
    for k, volume in enumerate(volumes):
        volume.SetExtent(3 * k, 3 * k + 3, 0, 3, 0, 3)
    outcome = attempt("AnisotropicRemesh", multiblock(*volumes), TargetEdgeLength=0.4)
    assert not outcome.errors and not outcome.warnings
    boxes = [mesh_of(outcome.output.GetBlock(k)) for k in range(2)]
    for box in boxes:
        measures.assert_valid(box, surfaces.box(1))
        assert np.linalg.det(box.corners).sum() / 6 == pytest.approx(27)
    one, other = ({tuple(p) for p in box.points if p[0] == 3} for box in boxes)
    assert one == other


def test_lines_in_a_block_of_their_own():
    source = surfaces.square(4)
    line = polydata((source.points[[6, 11, 16]], []), {"s": np.array([1.0, 2, 3])},
                    lines=[[0, 1, 2]])
    output = run("AnisotropicRemesh", multiblock(polydata(source), line), TargetEdgeLength=0.05)
    block = output.GetBlock(1)
    assert block.GetNumberOfLines() == 10
    assert point_array(block, "s") == pytest.approx(4 * mesh_of(block).points[:, 0])


def test_partitioned_collection_keeps_its_type():
    data = vtkPartitionedDataSetCollection()
    data.SetPartition(1, 0, polydata(surfaces.square(2)))
    output = run("BezierRefinement", data)
    assert output.IsA("vtkPartitionedDataSetCollection")
    assert output.GetPartition(1, 0).GetNumberOfCells() == 32


def test_amr_data_becomes_a_multiblock_of_surfaces():
    image, splitter = vtkImageData(), vtkImageToAMR()
    image.SetDimensions(5, 5, 5)
    splitter.SetInputData(image)
    splitter.SetMaximumNumberOfBlocks(1)
    splitter.Update()
    output = run("BezierRefinement", splitter.GetOutput())
    assert output.IsA("vtkMultiBlockDataSet")
    leaves, areas = output.NewIterator(), []
    leaves.InitTraversal()
    while not leaves.IsDoneWithTraversal():
        areas.append(measures.areas(mesh_of(leaves.GetCurrentDataObject())).sum())
        leaves.GoToNextItem()
    assert areas == pytest.approx([6 * 4 ** 2] * splitter.GetOutput().GetNumberOfLevels())


def test_errors_name_the_block():
    square = surfaces.square(1)
    good = polydata(square, {"Metric": np.ones(4)})
    bad = polydata(surfaces.moved(square, 2), {"Metric": np.array([1, 1, -1.0, 1])})
    assert 'point 2 of block "part 1"' in refusal("AnisotropicRemesh", multiblock(good, bad))
    assert 'block "part 1"' in refusal("AnisotropicRemesh", multiblock(good, polydata(square)))
