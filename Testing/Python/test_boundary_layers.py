"""Curved surfaces whose rows of triangles grow from a very thin one at the boundary."""
import numpy as np
import pytest

from support import surfaces
from support.meshes import point_array, polydata
from support.running import run

pytestmark = pytest.mark.parametrize("first", [1e-3, 1e-4, 1e-5])


def layered(first, slope):
    z = np.r_[0, np.cumsum(np.minimum(first * 1.2 ** np.arange(70), 0.1))]
    z = z[z < 1]
    return surfaces.turned(np.c_[1 - slope * z, z], 60)


@pytest.mark.parametrize("slope", [0, 0.5])
def test_curvature(first, slope):
    source = layered(first, slope)
    output = run("CurvatureMetric", source)
    found = np.sort(abs(np.c_[point_array(output, "MinimumCurvature"),
                              point_array(output, "MaximumCurvature")]))
    exact = 1 / np.hypot(1, slope) / (1 - slope * source.points[:, 2])
    assert found[:, 1] == pytest.approx(exact, rel=0.05)
    assert found[:, 0].max() < 0.2


def test_hessian(first):
    source = layered(first, 0)
    x, _, z = source.points.T
    output = run("HessianMetric", polydata(source, {"f": z**2 + x * z}), FieldArrayName="f")
    assert point_array(output, "Hessian")[:, 2] == pytest.approx(2, rel=0.25)
