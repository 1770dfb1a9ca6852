"""TetGen fills what the remesher makes of a closed surface."""
import shutil
import subprocess

import numpy as np
import pytest

from support import measures, parts
from support.crossings import thin_pipe
from support.running import remesh


@pytest.mark.skipif(not shutil.which("tetgen"), reason="TetGen is not installed")
@pytest.mark.parametrize("source, size", [(thin_pipe(), 0.5),
                                          (parts.drilled_plate([(20, 1, 0.9), (40, 20, 0.2)]), 4)])
def test_tetgen_fills_the_volume(source, size, tmp_path):
    result = remesh(source, size)
    with open(tmp_path / "part.off", "w") as stream:
        np.savetxt(stream, result.points, "%.17g", comments="",
                   header=f"OFF\n{len(result.points)} {len(result.triangles)} 0")
        np.savetxt(stream, result.triangles, "3 %d %d %d")
    subprocess.run(["tetgen", "-pqQ", "part.off"], cwd=tmp_path, check=True, timeout=300)
    nodes = np.loadtxt(tmp_path / "part.1.node", skiprows=1)[:, 1:4]
    corners = nodes[np.loadtxt(tmp_path / "part.1.ele", int, skiprows=1)[:, 1:5]]
    filled = abs(np.linalg.det(corners[:, 1:] - corners[:, :1])).sum() / 6
    enclosed = abs((measures.area_vectors(result) * result.centres).sum()) / 3
    # TetGen joins triangles that are within a degree of one plane.
    assert filled == pytest.approx(enclosed, rel=1e-4)
