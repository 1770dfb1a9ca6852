"""Solids, groups, materials and blocks come out under their names, and may have their own sizes."""
import re

import numpy as np
import pytest
from paraview import simple

from support import measures, surfaces
from support.files import read, write
from support.installation import load_vtp, save_vtp
from support.meshes import Mesh, cell_values, mesh_of, polydata

BOX = surfaces.box(2)
# With what a shell, an option or another encoding would trip over.
NAMES = [b"inlet", b"side wall=1 #2", b"Ausla\xdf"]
PART = np.digitize(BOX.centres[:, 0], [1e-9, 1 - 1e-9])
AREAS = dict(zip(NAMES, [1, 4, 1]))


def text_of(keyword, rows):
    return "".join(f"{keyword} {' '.join(map(str, row))}\n" for row in rows).encode()


@pytest.fixture
def duct(tmp_path):
    """The unit cube as duct.stl and duct.obj, with a part at x = 0, between, and at x = 1."""
    (tmp_path / "duct.stl").write_bytes(b"".join(
        b"solid " + name + b"\n" + b"".join(
            b"facet normal 0 0 0\nouter loop\n" + text_of("vertex", corners)
            + b"endloop\nendfacet\n" for corners in BOX.corners[PART == i]) + b"endsolid\n"
        for i, name in enumerate(NAMES)))
    (tmp_path / "duct.obj").write_bytes(text_of("v", BOX.points) + b"".join(
        b"g " + name + b"\n" + text_of("f", BOX.triangles[PART == i] + 1)
        for i, name in enumerate(NAMES)))


@pytest.fixture
def painted(tmp_path):
    """The unit square with a material on each half. Each has the texture from u = 0 to 1."""
    square = surfaces.square(4)
    x, y, _ = square.points.T
    text = b"mtllib my paints.mtl\no sheet\n" + text_of("v", square.points) + text_of(
        "vt", np.r_[np.c_[2 * x, y], np.c_[2 * x - 1, y]])
    for half, name in enumerate([b"red", b"blue"]):
        faces = square.triangles[(square.centres[:, 0] > 0.5) == half] + 1
        text += b"usemtl " + name + b"\n" + text_of(
            "f", [[f"{p}/{p + half * len(x)}" for p in face] for face in faces])
    (tmp_path / "in.obj").write_bytes(text)
    (tmp_path / "my paints.mtl").write_text("newmtl red\nKd 1 0 0\nnewmtl blue\nKd 0 0 1\n")


def parse(path, keyword):
    """The corners of the triangles, as x y z u v, under each name that follows the keyword."""
    lists, parts, name = {b"v": [], b"vt": [], b"vertex": []}, {}, b""
    for line in path.read_bytes().splitlines():
        first, _, rest = line.strip().partition(b" ")
        if first == keyword:
            name = rest
        elif first == b"vertex":
            parts.setdefault(name, []).append([*map(float, rest.split()), 0, 0])
        elif first in lists:
            lists[first].append(list(map(float, rest.split())))
        elif first == b"f":
            for v, vt, *_ in ((corner + b"/").split(b"/") for corner in rest.split()):
                parts.setdefault(name, []).append(
                    lists[b"v"][int(v) - 1] + (lists[b"vt"][int(vt) - 1] if vt else [0, 0]))
    return {name: np.reshape(corners, (-1, 3, 5)) for name, corners in parts.items()}


def parts_of(path, keyword=None):
    found = parse(path, keyword or (b"solid" if path.suffix == ".stl" else b"g"))
    return {name: Mesh(corners[..., :3].reshape(-1, 3), np.arange(corners.size // 5).reshape(-1, 3))
            for name, corners in found.items()}


def areas_of(path, keyword=None):
    return {name: measures.areas(part).sum() for name, part in parts_of(path, keyword).items()}


def succeeds(outcome):
    assert outcome.returncode == 0, outcome.stderr
    return outcome.stderr


@pytest.mark.parametrize("steps", [("stl", "stl"), ("stl", "obj"), ("obj", "stl"), ("obj", "obj"),
                                   ("stl", "vtp", "stl"), ("obj", "vtm", "obj")], ids="-".join)
def test_parts_keep_their_names(surfadapt, tmp_path, duct, steps):
    names = [f"duct.{steps[0]}"] + [f"{i}.{kind}" for i, kind in enumerate(steps[1:])]
    for source, target in zip(names, names[1:]):
        assert succeeds(surfadapt("remesh", "-q", source, target, "--size=0.2")) == ""
    assert areas_of(tmp_path / names[-1]) == pytest.approx(AREAS)
    assert list(areas_of(tmp_path / names[-1])) == NAMES


def test_solid_with_a_name_in_cyrillic(surfadapt, tmp_path, duct):
    name = "Входное сечение".encode()
    path = tmp_path / "duct.stl"
    path.write_bytes(path.read_bytes().replace(b"inlet", name))
    succeeds(surfadapt("refine", "duct.stl", "out.stl"))
    assert areas_of(tmp_path / "out.stl")[name] == pytest.approx(1)


def test_parts_become_references(surfadapt, tmp_path, duct):
    warning = succeeds(surfadapt("refine", "-q", "duct.stl", "out.mesh"))
    assert "1 for 'inlet', 2 for 'side wall=1 #2', 3 for 'Auslaß'" in warning
    result = read(tmp_path / "out.mesh")
    assert np.bincount(cell_values(result, "medit:ref"), measures.areas(mesh_of(result))) \
        == pytest.approx([0, 1, 4, 1])


def test_references_and_blocks_become_solids(surfadapt, tmp_path):
    write(polydata(BOX, {}, {"medit:ref": 10 * PART}), tmp_path / "in.mesh")
    assert succeeds(surfadapt("refine", "-q", "in.mesh", "out.stl")) == ""
    assert areas_of(tmp_path / "out.stl") \
        == pytest.approx({b"ref_0": 1, b"ref_10": 4, b"ref_20": 1})
    save_blocks(tmp_path / "in.vtm")
    succeeds(surfadapt("refine", "in.vtm", "out.stl"))
    assert areas_of(tmp_path / "out.stl") == pytest.approx({b"small": 6, b"large": 24})


def save_blocks(path):
    boxes = [simple.Box(), simple.Box(Center=[3, 0, 0], XLength=2, YLength=2, ZLength=2)]
    simple.SaveData(str(path), simple.GroupDatasets(Input=boxes, BlockNames=["small", "large"]))


def test_a_surface_without_names_stays_binary(surfadapt, tmp_path):
    succeeds(surfadapt("refine", "ball.vtp", "out.stl"))
    assert (tmp_path / "out.stl").stat().st_size == 84 + 50 * 4 * 600


def test_materials_and_their_library(surfadapt, tmp_path, painted):
    (tmp_path / "results").mkdir()
    output = tmp_path / "results/out.obj"
    assert succeeds(surfadapt("remesh", "-q", "in.obj", output, "--size=0.07",
                              "--subdomains=MaterialIds")) == ""
    assert areas_of(output, b"usemtl") == pytest.approx({b"red": 0.5, b"blue": 0.5})
    assert areas_of(output, b"o") == pytest.approx({b"sheet": 1})
    assert output.read_text().startswith("mtllib ../my paints.mtl\n")


@pytest.mark.parametrize("command", [["refine"], ["remesh", "--size=0.07"]])
def test_texture_keeps_its_seam_in_a_closed_surface(surfadapt, tmp_path, painted, command):
    succeeds(surfadapt(*command, "in.obj", "out.obj"))
    for half, corners in enumerate(parse(tmp_path / "out.obj", b"usemtl").values()):
        assert corners[..., 3:] == pytest.approx(corners[..., :2] * [2, 1] - [half, 0], abs=1e-9)
    vertices = re.findall(r"^v .*", (tmp_path / "out.obj").read_text(), re.MULTILINE)
    assert len(set(vertices)) == len(vertices)


def test_seam_is_closed_in_a_medit_file(surfadapt, tmp_path, painted):
    assert "cannot hold seams" in succeeds(surfadapt("refine", "in.obj", "out.mesh"))
    assert measures.topology(mesh_of(read(tmp_path / "out.mesh"))).parts == 1


def test_missing_library_is_reported(surfadapt, tmp_path, painted):
    (tmp_path / "my paints.mtl").unlink()
    warning = succeeds(surfadapt("refine", "in.obj", "out.obj"))
    assert "my paints.mtl is not beside in.obj" in warning


@pytest.mark.parametrize("source, target, losses", [
    ("in.obj", "out.stl", ["the materials", "the texture coordinates"]),
    ("in.obj", "out.ply", ["the named parts 'red', 'blue'", "the materials"]),
    ("in.obj", "out.vtp", []),
    ("in.vtp", "out.obj", ["the arrays 'Load', 'T'"]),
    ("in.vtp", "out.stl", ["the arrays 'Load', 'T'", "the lines"])])
def test_what_a_format_lacks_is_reported(surfadapt, tmp_path, painted, source, target, losses):
    save_vtp(tmp_path / "in.vtp", polydata(BOX, {"T": BOX.points[:, 0]}, {"Load": np.r_[0.5, PART]},
                                           lines=[BOX.triangles[0, :2]]))
    warnings = succeeds(surfadapt("refine", "-q", source, target))
    assert len(re.findall("(?:cannot hold|, or) the", warnings)) == len(losses), warnings
    assert all(loss in warnings for loss in losses)


def median_length(mesh):
    return np.median(measures.lengths(mesh))


@pytest.mark.parametrize("source", ["duct.stl", "duct.obj"])
def test_part_size_by_name(surfadapt, tmp_path, duct, source):
    succeeds(surfadapt("remesh", source, "out.stl", "--size=0.1", "--part-size=inlet=0.03",
                       "--part-size", NAMES[2] + b"=0.05"))
    found = [median_length(part) for part in parts_of(tmp_path / "out.stl").values()]
    assert found == pytest.approx([0.03, 0.1, 0.05], rel=0.2)


def test_part_size_by_material_and_block(surfadapt, tmp_path, painted):
    save_blocks(tmp_path / "in.vtm")
    for source, fine, coarse in [("in.obj", "blue", "red"), ("in.vtm", "small", "large")]:
        succeeds(surfadapt("remesh", source, "out.stl", f"--part-size={fine}=0.03",
                           f"--part-size={coarse}=0.06"))
        found = {name.decode(): median_length(part)
                 for name, part in parts_of(tmp_path / "out.stl").items()}
        assert found == pytest.approx({fine: 0.03, coarse: 0.06}, rel=0.2)


@pytest.mark.parametrize("array, options", [("medit:ref", []), ("Zone", ["--subdomains=Zone"])])
def test_part_size_by_number(surfadapt, tmp_path, array, options):
    save_vtp(tmp_path / "in.vtp", polydata(BOX, {}, {array: PART.astype(np.int32) - 1}))
    succeeds(surfadapt("remesh", "in.vtp", "out.vtp", "--size=0.1", "--part-size=-1=0.03",
                       *options))
    result = load_vtp(tmp_path / "out.vtp")
    assert np.count_nonzero(cell_values(result, array) == -1) \
        == pytest.approx(1 / 0.433 / 0.03**2, rel=0.15)
    assert not result.GetCellData().HasArray("SurfAdaptPartSize")


@pytest.mark.parametrize("options, expected", [
    (["--size=1", "--part-size=outlet=1"], "no part 'outlet'. It has 'Auslaß', 'inlet'"),
    (["--part-size=inlet=1"], "Give --size")])
def test_sizes_that_do_not_fit_the_parts(surfadapt, duct, options, expected):
    outcome = surfadapt("remesh", "duct.stl", "out.stl", *options)
    assert outcome.returncode == 1 and expected in outcome.stderr
