"""Valid output and an untouched input, over random cases. SURFADAPT_CASES sets how many."""
import os

import pytest

from support.random_cases import check_case

# Each of these seeds once showed a fault.
FAULTS = [518, 1279, 1372, 2621, 3431]


@pytest.mark.parametrize("seed", sorted({*range(int(os.environ.get("SURFADAPT_CASES", 150))),
                                         *FAULTS}))
def test_case(seed):
    check_case(seed)
