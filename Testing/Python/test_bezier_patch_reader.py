"""The .bpt reader."""
import numpy as np
import pytest
from vtkmodules.vtkCommonCore import reference

from support.parametric import MESHER, bpt_text, mesh_patches, terrain_nets
from support.meshes import mesh_of
from support.running import make, refusal, run

READER = "BezierPatchReader"
ARCH = "1\n1 2\n0 0 0\n3 0 0\n0 1 2\n3 1 2\n0 2 0\n3 2 0\n"


def saved(folder, content):
    path = folder / "pätch %s.bpt"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return str(path)


@pytest.mark.parametrize("content", [
    ARCH, ARCH.replace("\n", " "), ARCH.replace("\n", "\r\n").encode("utf-8-sig"),
    ARCH.encode("utf-16"), "# An arch\n" + ARCH.replace("3", "0.3D+1")])
def test_u_runs_fastest(tmp_path, content):
    grid, point = run(READER, FileName=saved(tmp_path, content)), [0.0] * 3
    grid.GetCell(0).EvaluateLocation(reference(0), [0.25, 0.5, 0], point, [0.0] * 6)
    assert point == pytest.approx([0.75, 1, 1])


def test_patches_reach_the_mesher_to_the_bit(tmp_path):
    nets = terrain_nets(2, 0)
    grid = run(READER, FileName=saved(tmp_path, bpt_text(nets)))
    assert np.array_equal(mesh_of(run(MESHER, grid)).corners, mesh_patches(*nets).corners)


def test_only_the_first_piece_has_patches(tmp_path):
    reader = make(READER, FileName=saved(tmp_path, ARCH))
    for piece, cells in enumerate([1, 0]):
        reader.UpdatePiece(piece, 2, 0)
        assert reader.GetOutput().GetNumberOfCells() == cells


@pytest.mark.parametrize("content, line", [
    ("", 1), ("-1", 1), ("99999999" + ARCH[1:], 1), (ARCH.replace("1 2\n0", "0 2\n0", 1), 2),
    (ARCH.replace("3 1 2", "3 nan 2"), 6), (ARCH.replace("3 1 2", "3 1,5 2"), 6),
    (ARCH + "7\n", 9), (ARCH.replace("1 2\n0", "60000 60000\n0", 1), 2)])
def test_fault_names_the_file_and_the_line(tmp_path, content, line):
    assert f'pätch %s.bpt", line {line}:' in refusal(READER, FileName=saved(tmp_path, content))


def test_missing_file(tmp_path):
    assert "gone.bpt" in refusal(READER, FileName=str(tmp_path / "gone.bpt"))
    assert "FileName" in refusal(READER)
