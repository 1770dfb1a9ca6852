"""The seeded random cases, cut into pieces. SURFADAPT_CASES sets how many."""
import os

import numpy as np
import pytest

from support.meshes import Mesh, cell_values, mesh_of, point_array
from support.pieces import joined, piece_of, run_together
from support.random_cases import assert_sound, has_metric_array, random_case

# Seeds that guard against a known fault. A new draw in the generator changes what they make.
REGRESSIONS = {"moebius_strip_flipped_at_one_place_on_all_ranks_2_cuts": 716,
               "moebius_strip_flipped_at_one_place_on_all_ranks_3_cuts": 1128,
               "moebius_strip_flipped_at_one_place_on_all_ranks_4_cuts": 2645,
               "long_interface_edge_through_the_tip_of_a_smooth_pyramid": 1400,
               "long_interface_edge_through_the_bend_of_a_smooth_box": 2447}


def check_in_pieces(seed, is_varied=True):
    clean, data, steps = random_case(seed, is_varied)
    partition = ["slabs", "sectors", "scattered", "last"][seed % 4]
    arrays = data.GetPointData()
    whole = Mesh(np.asarray(data.GetPoints().GetData()), mesh_of(data).triangles)
    names = [arrays.GetArrayName(i) for i in range(arrays.GetNumberOfArrays())]
    output = piece_of(whole, partition, {name: point_array(data, name) for name in names},
                      {"part": cell_values(data, "part")})
    for kind, properties in steps:
        output = run_together(kind, output, **properties)
        names = ["Metric"] if has_metric_array(kind, properties) else []
        result, _, *metric_array = joined(output, *names)
        assert_sound(result, clean, kind, properties, *metric_array)


@pytest.mark.parametrize("seed", range(int(os.environ.get("SURFADAPT_CASES", 40))))
def test_random_case(seed):
    check_in_pieces(seed)


@pytest.mark.parametrize("name", REGRESSIONS)
def test_regression(name):
    check_in_pieces(REGRESSIONS[name], is_varied=False)


def test_close_walls_on_two_ranks_do_not_take_the_same_corner_of_a_geometry():
    check_in_pieces(859)


def test_a_long_edge_at_the_end_of_the_lowest_ranks_halo_is_split():
    check_in_pieces(918)
