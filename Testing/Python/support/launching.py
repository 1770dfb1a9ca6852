"""Starts MPI jobs from a test."""
import os
import shutil

import pytest

needs_mpi = pytest.mark.skipif(not (shutil.which("mpiexec") and shutil.which("pvbatch")),
                               reason="needs MPI")

# pvpython is an MPI job itself, and its variables would make another a nested one.
ENVIRONMENT = {name: value for name, value in os.environ.items()
               if not name.startswith(("OMPI_", "PMIX_", "ORTE_", "PRTE_"))}
# Open MPI otherwise refuses to run in a container, or with more ranks than cores.
ENVIRONMENT.update(OMPI_ALLOW_RUN_AS_ROOT="1", OMPI_ALLOW_RUN_AS_ROOT_CONFIRM="1",
                   OMPI_MCA_rmaps_base_oversubscribe="1",
                   PRTE_MCA_rmaps_default_mapping_policy=":oversubscribe")


def on_ranks(count, *command):
    return ["mpiexec", "-n", str(count), *command]
