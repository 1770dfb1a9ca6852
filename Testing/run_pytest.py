"""Runs pytest inside pvpython, which has no option to run a module."""
import sys

import pytest

sys.exit(int(pytest.main(sys.argv[1:])))
