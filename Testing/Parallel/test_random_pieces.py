"""The seeded random cases, cut into pieces. SURFADAPT_CASES sets how many."""
import os

import numpy as np
import pytest

from support.meshes import Mesh, cell_values, mesh_of, point_array
from support.pieces import joined, piece_of, run_together
from support.random_cases import assert_sound, random_case

# Each of these seeds once showed a fault.
FAULTS = [716, 1128, 1400, 2447, 2645]


def check_in_pieces(seed):
    clean, data, steps = random_case(seed)
    partition = ["slabs", "sectors", "scattered", "last"][seed % 4]
    arrays = data.GetPointData()
    whole = Mesh(np.asarray(data.GetPoints().GetData()), mesh_of(data).triangles)
    names = [arrays.GetArrayName(i) for i in range(arrays.GetNumberOfArrays())]
    output = piece_of(whole, partition, {name: point_array(data, name) for name in names},
                      {"part": cell_values(data, "part")})
    for kind, properties in steps:
        output = run_together(kind, output, **properties)
        assert_sound(joined(output)[0], clean, properties)


@pytest.mark.parametrize("seed", sorted({*range(int(os.environ.get("SURFADAPT_CASES", 40))),
                                         *FAULTS}))
def test_random_case(seed):
    check_in_pieces(seed)
