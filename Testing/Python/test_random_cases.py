"""Random cases give a valid output that follows the metric. SURFADAPT_CASES sets how many."""
import os

import pytest

from support.random_cases import check_case

# Seeds that guard against a known fault. A new draw in the generator changes what they make.
REGRESSIONS = {"deviation_from_the_facets_of_a_tiny_cone": 518,
               "curvature_metric_on_a_coarse_squashed_cone": 1279,
               "deviation_on_a_tiny_cone_of_needles_at_a_huge_size": 1372,
               "hessian_metric_on_a_flat_box_without_creases": 2621,
               "refinement_of_a_noisy_square_along_a_jagged_subdomain_border": 3431}


@pytest.mark.parametrize("seed", range(int(os.environ.get("SURFADAPT_CASES", 150))))
def test_case(seed):
    check_case(seed)


@pytest.mark.parametrize("name", REGRESSIONS)
def test_regression(name):
    check_case(REGRESSIONS[name], is_varied=False)


@pytest.mark.parametrize("seed", [601, 673, 859, 1215, 2914, 3367])
def test_close_walls_of_a_geometry_or_of_facets(seed):
    check_case(seed)


@pytest.mark.parametrize("seed", [621, 4044])
def test_a_smooth_surface_that_crosses_or_folds_falls_back_on_the_facets(seed):
    check_case(seed)
