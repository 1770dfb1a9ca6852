"""SurfaceFeatures."""
from collections import Counter

import numpy as np

from support import surfaces
from support.meshes import cell_values, polydata
from support.running import run


def kinds(data, **properties):
    output = run("SurfaceFeatures", data, **properties)
    assert output.GetNumberOfPolys() == 0
    return Counter(cell_values(output, "Feature"))


def test_cube():
    assert kinds(surfaces.box(3)) == {3: 36, 8: 8}
    assert not kinds(surfaces.box(3), FeatureAngle=0)


def test_cone():
    assert kinds(surfaces.revolved(lambda v: (1 - v, 2 * v), 20, 3)) == {1: 20, 7: 1}


def test_given_features():
    square = surfaces.square(4)
    labels = np.r_[0, 0, square.centres[:, 0] > 0.5]
    data = polydata(square, None, {"part": labels}, [[6, 7]], [18])
    assert kinds(data, SubdomainArrayName="part") == {1: 16, 4: 4, 5: 1, 6: 1, 8: 8}
