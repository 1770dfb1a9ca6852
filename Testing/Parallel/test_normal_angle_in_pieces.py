"""MaximumNormalAngle holds across the interfaces between ranks, and along them."""
import pytest

from support import measures, surfaces
from support.normals import layer, sphere_normals, tilts
from support.pieces import attempt_together, joined, piece_of
from support.running import adapt

BALL = surfaces.icosphere(4)


def bounded(piece, **properties):
    output, errors, warnings = attempt_together("AnisotropicRemesh", piece, **properties)
    result = joined(output)[0]
    assert not errors and not warnings
    measures.assert_valid(result, BALL)
    assert tilts(result, sphere_normals).max() <= properties["MaximumNormalAngle"]
    return result


@pytest.mark.parametrize("partition", ["slabs", "sectors"])
@pytest.mark.parametrize("across, offset", [([0, 0, 1], 0), ([1, 0.3, 0], 0.33)])
@pytest.mark.parametrize("passes", [0, 1])
def test_a_layer_lies_flat(partition, across, offset, passes):
    metric = layer(across, offset, thin=0.002, wide=0.1)
    start = adapt(BALL, metric, passes)
    tensors = measures.six_components(measures.tensors_at(metric, start.points))
    result = bounded(piece_of(start, partition, {"Metric": tensors}), MaximumNormalAngle=10)
    free = adapt(start, metric)
    assert len(result.triangles) < 1.25 * len(free.triangles)


def test_it_overrules_an_isotropic_size():
    bounded(piece_of(BALL, "sectors"), TargetEdgeLength=0.5, MaximumNormalAngle=3)
