"""The proxies under pvbatch on one to four ranks, and from a client of pvserver."""
import os
import pickle
import re
import subprocess
from pathlib import Path

import pytest

from support import measures, surfaces
from support.launching import ENVIRONMENT, needs_mpi, on_ranks
from support.meshes import merged

SCRIPT = Path(__file__).with_name("remesh_in_session.py")
pytestmark = needs_mpi


def results_of(program, folder, *arguments):
    subprocess.run([*program, SCRIPT, folder / "results", *arguments], check=True, timeout=300,
                   env=ENVIRONMENT)
    return pickle.loads((folder / "results").read_bytes())


@pytest.fixture(scope="module")
def serial(tmp_path_factory):
    return results_of(on_ranks(1, "pvbatch"), tmp_path_factory.mktemp("serial"))


def assert_as_good(results, serial, ranks):
    for name, (mesh, owners, unit_share, quality) in results.items():
        measures.assert_valid(merged(mesh), surfaces.torus(8, 8) if name == "spread"
                              else surfaces.box(1))
        assert set(owners) == set(range(ranks))
        assert (owners == 0).mean() < 2.2 / ranks
        assert len(mesh.triangles) == pytest.approx(len(serial[name][0].triangles), rel=0.03)
        assert (unit_share, quality) == pytest.approx(serial[name][2:], abs=0.01)


@pytest.mark.parametrize("ranks", [1, 2, 3, 4])
def test_pvbatch(serial, ranks, tmp_path):
    assert_as_good(results_of(on_ranks(ranks, "pvbatch"), tmp_path), serial, ranks)


def test_client_and_server(serial, tmp_path):
    environment = {key: value for key, value in ENVIRONMENT.items() if key != "PV_PLUGIN_PATH"}
    plugin = Path(os.environ["PV_PLUGIN_PATH"], "SurfAdapt.so")
    with subprocess.Popen(on_ranks(2, "pvserver", "--server-port=0", "--hostname=127.0.0.1"),
                          stdout=subprocess.PIPE, text=True, env=environment) as server:
        try:
            port = next(found[1] for line in server.stdout
                        if (found := re.search(r"Accepting.*:(\d+)", line)))
            client = ["env", "-u", "PV_PLUGIN_PATH", "pvpython"]
            results = results_of(client, tmp_path, port, plugin)
        finally:
            server.terminate()
    assert_as_good(results, serial, 2)
