"""The controls in random combinations on random surfaces. SURFADAPT_CASES sets how many."""
import os

import numpy as np
import pytest

from support import measures
from support.controls import integral, triangle_set, welded
from support.meshes import Mesh, cell_values, mesh_of, point_array, polydata
from support.random_cases import crosses_itself, random_surface
from support.running import run


def check_controls(seed):
    random = np.random.default_rng([seed, 2])
    clean = random_surface(random)
    while measures.turns(clean).max(initial=0) > 140:
        clean = random_surface(random)
    size = clean.diagonal * random.choice([0.03, 0.08, 0.3])

    def height(points):
        return (points - clean.points.mean(axis=0)) @ random.normal(size=3) / clean.diagonal

    # The triangles of one half get points of their own, with a jump in an array.
    is_apart = (height(clean.centres) > 0) & (random.random() < 0.4)
    count = len(clean.points)
    given = Mesh(np.tile(clean.points, (2, 1)), clean.triangles + count * is_apart[:, None])
    chosen = height(clean.centres) > -0.1
    data = polydata(given, {"f": np.tile(np.sin(3 * height(clean.points)), 2),
                            "jump": np.repeat([0.0, 1.0], count)},
                    {"chosen": chosen * 1, "apart": is_apart * 1, "q": random.random(len(chosen)),
                     "h": size * np.where(height(clean.centres) > 0, 1, 3)})
    controls = {"SelectionArrayName": "chosen", "LevelSetArrayName": "f", "ConservedArrays": ["q"],
                "MetricArrayName": "h", "PreserveBoundary": True,
                "MaximumDeviation": 0.01 * clean.diagonal}
    properties = {name: value for name, value in controls.items() if random.random() < 0.45}
    output = run("AnisotropicRemesh", data, TargetEdgeLength=size, **properties)
    result = mesh_of(output)
    measures.assert_valid(welded(result), clean)
    assert not crosses_itself(result) or crosses_itself(clean)
    assert (point_array(output, "jump")[result.triangles].T == cell_values(output, "apart")).all()
    # The cleaning turns some triangles of a one-sided surface.
    if "SelectionArrayName" in properties and measures.topology(clean).is_oriented:
        assert (triangle_set(result, cell_values(output, "chosen") == 0)
                == triangle_set(clean, ~chosen))
    if "ConservedArrays" in properties:
        assert integral(output, "q") == pytest.approx(integral(data, "q"), rel=1e-12)


@pytest.mark.parametrize("seed", range(int(os.environ.get("SURFADAPT_CASES", 60))))
def test_controls(seed):
    check_controls(seed)
