"""The report of `surfadapt check`, and the summary of `surfadapt remesh`."""
import json
import re

import pytest

from support import measures, surfaces
from support.installation import load_vtp, save_vtp
from support.meshes import Mesh, merged, mesh_of, polydata


def test_a_sound_surface(surfadapt):
    outcome = surfadapt("check", "ball.vtp")
    assert outcome.returncode == 0
    assert re.search(r"Triangles +600\n", outcome.stdout) and "is closed" in outcome.stdout


def test_faults_as_json(surfadapt, tmp_path):
    box = surfaces.box(1)
    lid = surfaces.moved(Mesh(box.points, box.triangles[1:]), [0.3, 0.4, 0.45])
    save_vtp(tmp_path / "in.vtp", polydata(merged(box, lid)))
    outcome = surfadapt("check", "in.vtp", "--json", "--geometry=in.vtp")
    report = json.loads(outcome.stdout)
    assert outcome.returncode == 1 and report["Faults"] == ["self-intersections", "open edges"]
    assert report["NumberOfBoundaryEdges"] == 3 and report["HausdorffDistance"] < 1e-12
    assert report["SmallestAngle"] == pytest.approx(45) and report["IsSound"] is False


def test_remesh_ends_with_a_summary(surfadapt, tmp_path):
    outcome = surfadapt("remesh", "ball.vtp", "out.vtp", "--size=0.3")
    angle, distance = re.search(r"angle is (\S+) degrees.* input is (\S+)\.$",
                                outcome.stderr.strip()).groups()
    result = mesh_of(load_vtp(tmp_path / "out.vtp"))
    assert float(angle) == pytest.approx(measures.smallest_angles(result).min(), abs=0.05)
    assert float(distance) == pytest.approx(
        measures.deviation(result, surfaces.sphere(302), cuts=6), rel=0.03)


def test_t_junctions_are_a_fault(surfadapt, tmp_path):
    coarse, fine = surfaces.box(1), surfaces.box(2)
    box = merged(Mesh(coarse.points, coarse.triangles[2:]), Mesh(fine.points, fine.triangles[:8]))
    save_vtp(tmp_path / "in.vtp", polydata(box))
    report = json.loads(surfadapt("check", "in.vtp", "--json").stdout)
    assert report["Faults"] == ["T-junctions"] and report["NumberOfTJunctions"] == 4
