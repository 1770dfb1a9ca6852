"""The manual's three worked examples run as they are printed, and give what their pages show."""
import re
import shutil

import numpy as np
import pytest

from support.manual import blocks, follow

NUMBER = re.compile(r"\d[\d,]*(?:\.\d+)?(?:e-\d+)?")
# That of machined_part(400), in cubic millimetres.
VOLUME = 102620


def numbers(line):
    return [float(number.replace(",", "")) for number in NUMBER.findall(line)]


def words(line):
    return NUMBER.sub("#", line).split()


def assert_prints_as_shown(page, printed):
    """The lines come in the page's order. Their figures may vary a little between builds."""
    lines = iter(printed.splitlines())
    for _, text in blocks(page, "text"):
        for shown in text.replace("...\n", "").splitlines():
            line = next((line for line in lines if words(line) == words(shown)), "")
            assert line and numbers(line) == pytest.approx(numbers(shown), rel=0.25), shown


@pytest.mark.skipif(not shutil.which("tetgen"), reason="TetGen is not installed")
def test_cad(tmp_path):
    printed, _ = follow("docs/example-cad.md", tmp_path)
    assert_prints_as_shown("docs/example-cad.md", printed)
    nodes = np.loadtxt(tmp_path / "surface.1.node", skiprows=1)[:, 1:4]
    cells = np.loadtxt(tmp_path / "surface.1.ele", int, skiprows=1)[:, 1:5]
    corners = nodes[cells - cells.min()]
    volume = abs(np.linalg.det(corners[:, 1:] - corners[:, :1])).sum() / 6
    assert volume == pytest.approx(VOLUME, rel=0.005)


def test_scan(tmp_path):
    printed, _ = follow("docs/example-scan.md", tmp_path)
    assert_prints_as_shown("docs/example-scan.md", printed)
    assert (tmp_path / "bone.stl").stat().st_size > 100000


def test_solver(tmp_path):
    printed, _ = follow("docs/example-solver.md", tmp_path)
    assert_prints_as_shown("docs/example-solver.md", printed)
    assert (tmp_path / "next.mesh").exists()
