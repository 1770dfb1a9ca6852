"""Help, progress, warnings, and the exit status of every kind of failure."""
import re

import numpy as np
import pytest

from support import surfaces
from support.files import write
from support.installation import BUILD, attempt_program, cached, save_vtp
from support.meshes import polydata


@pytest.mark.parametrize("words, expected", [
    (["--help"], "remesh"), (["refine", "--help"], "--cuts"), (["remesh", "-h"], "--curvature"),
    (["--version"], f"surfadapt {cached('CMAKE_PROJECT_VERSION')}")])
def test_help(surfadapt, words, expected):
    outcome = surfadapt(*words)
    assert outcome.returncode == 0 and expected in outcome.stdout


def test_progress_rises(surfadapt):
    outcome = surfadapt("remesh", "ball.vtp", "out.vtp", "--size=0.05")
    remeshing = outcome.stderr.partition("Remeshing")[2].partition("Writing")[0]
    percents = [int(text) for text in re.findall(r"(\d+)%", remeshing)]
    assert len(percents) >= 3 and percents == sorted(set(percents))
    assert "600 cells became" in outcome.stderr and outcome.stdout == ""


def test_quiet_leaves_only_warnings(surfadapt, tmp_path):
    square = surfaces.square(2)
    save_vtp(tmp_path / "in.vtp", polydata((square.points, [*square.triangles, [0, 0, 1]])))
    outcome = surfadapt("refine", "-q", "in.vtp", "out.vtp")
    assert outcome.returncode == 0
    [line] = outcome.stderr.splitlines()
    assert line.startswith("surfadapt: warning: ") and "0x" not in line


@pytest.mark.parametrize("words, expected", [
    (["absent.stl", "out.vtp"], "There is no file absent.stl"),
    (["notes.unknown", "out.vtp"], "no reader"),
    (["empty.stl", "out.vtp"], "no cells"),
    (["cut.mesh", "out.vtp"], "cut.mesh"),
    (["ball.vtp", "out.unknown"], "no writer"),
    (["ball.vtp", "absent/out.vtp"], "There is no folder absent"),
    (["ball.vtp", "./ball.vtp"], "is an input"),
    (["ball.vtp", "out.vtp", "--metric=h"], "no array 'h' on its points"),
    (["ball.vtp", "out.vtp", "--conserve=m"], "no array 'm' on its cells"),
    (["ball.vtp", "out.vtp", "--size=0.01", "--max-triangles=1000"], "but --max-triangles is"),
    (["ball.vtp", "dangling.vtp"], "dangling.vtp"),
])
def test_failure_gives_status_1_and_keeps_the_old_output(surfadapt, tmp_path, words, expected):
    for name, text in {"notes.unknown": "text", "empty.stl": "solid a\nendsolid a\n",
                       "cut.mesh": "MeshVersionFormatted 2\nDimension 3\nVertices\n3\n0 0",
                       "out.vtp": "old"}.items():
        (tmp_path / name).write_text(text)
    (tmp_path / "dangling.vtp").symlink_to("absent/out.vtp")
    outcome = surfadapt("remesh", "-q", *words)
    assert outcome.returncode == 1
    assert outcome.stderr.startswith("surfadapt: error: ") and expected in outcome.stderr
    assert (tmp_path / "out.vtp").read_text() == "old"


@pytest.mark.parametrize("kind", ["ply", "obj", "stl"])
def test_no_room_for_the_output(tmp_path, kind):
    save_vtp(tmp_path / "in.vtp", polydata(surfaces.sphere(302)))
    outcome = attempt_program("sh", "-c", 'trap "" XFSZ; ulimit -f 8; exec "$@"', "sh",
                              BUILD / "bin/surfadapt", "refine", "-q", "in.vtp", f"out.{kind}",
                              cwd=tmp_path)
    assert outcome.returncode == 1
    [line] = outcome.stderr.splitlines()
    assert line.startswith("surfadapt: error: ") and f"out.{kind}" in line


@pytest.mark.parametrize("words", [
    ["refine", "--cuts=0"], ["refine", "--size=1"], ["remesh", "--size=nan"],
    ["remesh", "--size=-1"], ["remesh", "--curvature=2"], ["remesh", "--size=1", "--metric=h"],
    ["remesh", "--error=1"], ["remesh", "--size=1", "--triangles=9"], ["remesh", "--isotropic"],
    ["remesh", "--part-size=0.1"], ["remesh", "--part-size=a=0"], ["remesh", "--proximity=0"],
    ["remesh", "--part-size=a=1", "--proximity=3"], ["remesh", "--level-set-value=1"],
    ["remesh", "--periodic-axis", "0", "0", "1"],
    ["remesh", "--periodic-translation", "0", "-0e-1", "0"]])
def test_wrong_option_gives_status_2(surfadapt, tmp_path, words):
    outcome = surfadapt(*words, "ball.vtp", "out.vtp")
    assert outcome.returncode == 2 and words[1].partition("=")[0] in outcome.stderr
    assert not (tmp_path / "out.vtp").exists()


@pytest.mark.parametrize("first, given, output", [
    ("a.points", "a.points", "a.faces"), ("a.faces", "a.faces", "a.am_fmt"),
    ("a.mesh", "a.mesh", "./a.meshb"), ("a.mesh", "a.sol", "a.mesh"),
    ("a.mesh", "a.7.sol", "a.mesh")])
def test_no_file_of_the_input_is_replaced(surfadapt, tmp_path, first, given, output):
    ball = surfaces.sphere(50)
    write(polydata(ball, {"Metric": np.ones(len(ball.points))}), tmp_path / first)
    if given == "a.7.sol":
        (tmp_path / "a.sol").rename(tmp_path / given)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    outcome = surfadapt("refine", "-q", given, output)
    assert outcome.returncode == 1 and "shares files" in outcome.stderr
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
