"""Runs pytest inside pvpython, which has no option to run a module."""
import sys

import pytest

status = int(pytest.main(sys.argv[1:]))
# sys.exit skips MPI_Finalize, which mpiexec takes for a failure.
if status != 0:
    sys.exit(status)
