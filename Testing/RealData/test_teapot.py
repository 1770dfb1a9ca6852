"""The Utah teapot from its 32 patches."""
import numpy as np
import pytest

from support.measures import Edges, Topology, qualities, topology, turns
from support.meshes import DATA, cell_values, mesh_of
from support.parametric import MESHER, assert_sound
from support.running import run


def teapot(**properties):
    return run(MESHER, run("BezierPatchReader", FileName=str(DATA / "teapot.bpt")), **properties)


@pytest.mark.parametrize("size, angle", [(0, 20), (0.2, 45), (0.2, 0), (20, 0)])
def test_no_crack_between_patches(size, angle):
    output = teapot(TargetEdgeLength=size, MaximumNormalAngle=angle)
    mesh = mesh_of(output)
    # The body and the lid are discs; the handle and the spout are tubes.
    assert topology(mesh) == Topology(2, 4, 6, False, True)
    assert_sound(mesh)
    assert turns(mesh).max() <= 160 and qualities(mesh).min() > 0.5
    assert len(np.unique(cell_values(output, "PatchId"))) == 32
    # The rim, the lid and the ends of both tubes are the only free sides.
    assert len(np.unique(cell_values(output, "PatchId")[
        np.flatnonzero(Edges(mesh).uses[Edges(mesh).of_side] == 1) // 3])) == 16


def test_remeshing_keeps_the_patches():
    source = teapot(TargetEdgeLength=0.15, MaximumNormalAngle=30)
    output = run("AnisotropicRemesh", source, TargetEdgeLength=0.08, SubdomainArrayName="PatchId")
    assert topology(mesh_of(output)) == topology(mesh_of(source))
    assert len(np.unique(cell_values(output, "PatchId"))) == 32
