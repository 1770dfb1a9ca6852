"""Tiny features, gaps, faults and broken files."""
import os
import random
import shutil

import numpy as np
import pytest

from support import measures
from support.cad import BLOCK_VOLUME, PARTS, assert_on_block, closed, read, solid, texts, volume
from support.crossings import count_piercings
from support.meshes import cell_values, mesh_of
from support.running import attempt, listen, make, refusal


@pytest.mark.parametrize("name, merged", [("tiny-chamfer", 1), ("tiny-step", 1),
                                          ("tiny-fillets", 4), ("tiny-ledge", 1)])
def test_tiny_faces_are_merged_away(name, merged):
    data = read(f"{name}.step", TargetEdgeLength=2)
    mesh = mesh_of(data)
    assert measures.topology(mesh) == closed() and measures.smallest_angles(mesh).min() > 30
    assert measures.unit_share(mesh, 2) > 0.95
    gone = texts(data, "MergedFaceIds")
    assert len(gone) == merged and not np.isin(cell_values(data, "FaceId"), gone).any()


@pytest.mark.parametrize("name", ["small-chamfer", "tangent-boss"])
def test_narrow_faces_are_graded_to(name):
    data = read(f"{name}.step", TargetEdgeLength=2)
    mesh = mesh_of(data)
    assert measures.topology(mesh) == closed() and measures.smallest_angles(mesh).min() > 20
    assert not data.GetFieldData().HasArray("MergedFaceIds")


def test_lower_minimum_keeps_a_tiny_face():
    data = read("tiny-step.step", TargetEdgeLength=2, MinimumEdgeLength=0.004)
    assert volume(mesh_of(data)) == pytest.approx(20 * (1200 - 17 * 0.002), rel=1e-12)


def test_foil_keeps_its_thickness():
    mesh = mesh_of(read("foil.step", TargetEdgeLength=2))
    assert measures.topology(mesh) == closed() and volume(mesh) == pytest.approx(6)


def test_pinhole_stays_open():
    mesh = mesh_of(read("pinhole.step", TargetEdgeLength=2))
    assert measures.topology(mesh) == closed(genus=1) and count_piercings(mesh) == 0


def test_sharp_corner_of_an_open_face_keeps_its_tip_and_few_slivers():
    mesh = mesh_of(read("wedge.brep", TargetEdgeLength=2))
    assert measures.areas(mesh).sum() == pytest.approx(140)
    assert (measures.smallest_angles(mesh) < 20).sum() <= 4 and len(mesh.triangles) < 150


def test_lone_strip_keeps_its_area():
    data = read("strip.brep")
    assert measures.areas(mesh_of(data)).sum() == pytest.approx(0.08)
    assert set(cell_values(data, "SolidId")) == {-1}


@pytest.mark.parametrize("size", [0.4, 3])
def test_gaps_between_loose_faces_are_closed(size):
    data = read("gaps.iges", TargetEdgeLength=size)
    assert_on_block(data, 0.03)
    assert volume(solid(data, 0)) == pytest.approx(BLOCK_VOLUME, rel=5e-3)
    assert measures.smallest_angles(mesh_of(data)).min() > 25


def test_wrong_and_missing_uv_curves_are_replaced():
    mesh = mesh_of(read("wrong-uv.brep", TargetEdgeLength=1))
    assert measures.topology(mesh) == closed() and measures.unit_share(mesh, 1) > 0.99
    assert volume(mesh) == pytest.approx(500 * np.pi, rel=0.01)


def test_face_that_cannot_be_meshed_is_named():
    outcome = attempt("CADReader", FileName=str(PARTS / "bow-tie.brep"))
    assert not outcome.errors and len(outcome.warnings) == 1
    assert "Face 6 cannot be meshed" in outcome.warnings[0]
    assert volume(solid(outcome.output, 0)) == pytest.approx(1000)


def test_true_crossing_is_named_and_the_others_are_mended():
    outcome = attempt("CADReader", FileName=str(PARTS / "crossed.brep"), TargetEdgeLength=5,
                      MinimumEdgeLength=2, MaximumNormalAngle=40)
    assert len(outcome.warnings) == 1
    assert "Faces 4 and 6 have triangles that cross" in outcome.warnings[0]
    assert count_piercings(solid(outcome.output, 0)) == 0


def test_parts_in_files_of_their_own(tmp_path, monkeypatch):
    monkeypatch.chdir(PARTS.parent)
    outcome = attempt("CADReader", FileName=f"{PARTS.name}/linked.step")
    assert set(cell_values(outcome.output, "SolidId")) == {0, 1, 2}
    alone = shutil.copy(PARTS / "linked.step", tmp_path)
    assert "Put that file beside it" in refusal("CADReader", FileName=str(alone))


@pytest.mark.parametrize("name", ["block.step", "block.iges", "block.brep"])
@pytest.mark.parametrize("share", [0, 0.1, 0.6, 0.98])
def test_file_that_is_cut_off_is_an_error(name, share, tmp_path, capfd):
    content = (PARTS / name).read_bytes()
    (tmp_path / name).write_bytes(content[:int(share * len(content))])
    assert f'{name}" is cut off' in refusal("CADReader", FileName=str(tmp_path / name))
    assert capfd.readouterr() == ("", "")


def test_step_file_that_lacks_a_point_is_an_error(tmp_path):
    content = (PARTS / "block.step").read_text()
    start = content.rindex("#", 0, content.index("CARTESIAN_POINT", content.index("VERTEX_POINT")))
    (tmp_path / "a.step").write_text(content[:start] + content[content.index(";", start) + 1:])
    assert "is broken" in refusal("CADReader", FileName=str(tmp_path / "a.step"))


@pytest.mark.parametrize("name", ["block.step", "block.iges", "block.brep"])
def test_damaged_file_gives_a_closed_mesh_or_a_message(name, tmp_path, capfd):
    generator = random.Random(name)
    for _ in range(4):
        content = bytearray((PARTS / name).read_bytes())
        for _ in range(3):
            content[generator.randrange(len(content))] = generator.choice(b"0159-#(,;E ")
        (tmp_path / name).write_bytes(content)
        outcome = attempt("CADReader", FileName=str(tmp_path / name), TargetEdgeLength=5)
        assert (outcome.errors or outcome.warnings
                or measures.topology(mesh_of(outcome.output)).boundary_loops == 0)
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("properties, words", [
    ({"FileName": None}, "Set FileName"), ({"FileName": "none.step"}, 'Cannot read "none.step"'),
    ({"FileName": __file__}, "no extension of a CAD format"),
    ({"TargetEdgeLength": -1}, "TargetEdgeLength is negative"),
    ({"TargetEdgeLength": 1e-6}, "MaximumNumberOfTriangles"),
    ({"MaximumNormalAngle": 0.1, "MaximumNumberOfTriangles": 20000}, "MaximumNumberOfTriangles")])
def test_bad_settings_are_refused(properties, words):
    assert words in refusal("CADReader", **{"FileName": str(PARTS / "block.step")} | properties)


def test_any_name_is_read_and_a_change_is_noticed(tmp_path):
    path = tmp_path / "-a 'b' $(c) é.STP"
    reader = make("CADReader", FileName=str(path))
    errors = listen(reader, "ErrorEvent")
    for name, genus in (("ball.step", 0), ("ring.step", 1)):
        shutil.copy(PARTS / name, path)
        reader.Modified()
        reader.Update()
        assert measures.topology(mesh_of(reader.GetOutput())) == closed(genus)
    assert not errors and os.listdir(tmp_path) == [path.name]
