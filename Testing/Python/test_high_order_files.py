"""Medit elements of the orders 2 to 4 become linear ones through all their nodes."""
import itertools
import struct

import numpy as np
import pytest

from support import measures
from support.files import cells_of, contents, put, read
from support.meshes import Mesh, cell_values

SQUARE = [(0, 0), (1, 0), (1, 1), (0, 1)]
# The corners, and whether a place of the lattice is in the element of order n.
SHAPES = {
    "EdgesP": ([(0,), (1,)], lambda n, i: True),
    "TrianglesP": ([(0, 0), (1, 0), (0, 1)], lambda n, i, j: i + j <= n),
    "QuadrilateralsQ": (SQUARE, lambda n, i, j: True),
    "TetrahedraP": ([(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)], lambda n, *ijk: sum(ijk) <= n),
    "PyramidsP": ([(i, j, 0) for i, j in SQUARE] + [(0, 0, 1)],
                  lambda n, i, j, k: max(i, j) + k <= n),
    "PrismsP": ([(i, j, k) for k in (0, 1) for i, j in [(0, 0), (1, 0), (0, 1)]],
                lambda n, i, j, k: i + j <= n),
    "HexahedraQ": ([(i, j, k) for k in (0, 1) for i, j in SQUARE], lambda n, i, j, k: True),
}
# In binary files, for the orders 2, 3 and 4: of the elements, and of their ordering.
CODES = {"EdgesP": [(25, 127), (92, 128), (93, 142)],
         "TrianglesP": [(24, 129), (90, 130), (91, 144)],
         "QuadrilateralsQ": [(27, 131), (88, 132), (89, 146)],
         "TetrahedraP": [(30, 133), (96, 134), (97, 148)],
         "PyramidsP": [(87, 135), (100, 136), (101, 150)],
         "PrismsP": [(86, 137), (102, 138), (103, 152)],
         "HexahedraQ": [(33, 139), (98, 140), (99, 154)]}
# Of the sides: their number, and their area. Then the volume.
SOLIDS = {"TetrahedraP": (4, 1.5 + 3**0.5 / 2, 1 / 6), "PyramidsP": (5, 2 + 2**0.5, 1 / 3),
          "PrismsP": (5, 3 + 2**0.5, 1 / 2), "HexahedraQ": (6, 6, 1)}


def lattice(shape, order, has_corners_first=True):
    """The places of the nodes, in an order that is no program's."""
    corners, is_inside = SHAPES[shape]
    first = [tuple(order * i for i in corner) for corner in corners] if has_corners_first else []
    rest = [place for place in itertools.product(range(order + 1), repeat=len(corners[0]))
            if is_inside(order, *place) and place not in first]
    return np.array(first + list(np.random.default_rng(order).permutation(rest)))


def in_space(places):
    return np.pad(places, ((0, 0), (0, 3 - places.shape[1]))).astype(float)


def bezier_indices(shape, order, places):
    summed = {"TrianglesP": 2, "TetrahedraP": 3, "PrismsP": 2}.get(shape)
    return np.c_[order - places[:, :summed].sum(axis=1), places] if summed else places


def save(path, points, *sections):
    """Each section is a keyword, its code and its lines of integers."""
    sections = [("Vertices", 4, [[*point, 0] for point in points]), *sections]
    if path.suffix == ".mesh":
        return put(path, "MeshVersionFormatted 2\nDimension 3\n" + "".join(
            f"{name}\n{len(lines)}\n" + "".join(" ".join(map(str, line)) + "\n" for line in lines)
            for name, _, lines in sections) + "End\n")
    content = struct.pack("<5i", 1, 2, 3, 20, 3)
    for _, code, lines in sections:
        body = b"".join(struct.pack("<3di" if code == 4 else f"<{len(line)}i", *line)
                        for line in lines)
        content += struct.pack("<3i", code, len(content) + 12 + len(body), len(lines)) + body
    return put(path, content + struct.pack("<2i", 54, 0))


def triangles_of(data):
    return Mesh(contents(data)["points"], np.array(
        [[face[0], face[k - 1], face[k]] for face in cells_of(data.GetPolys())
         for k in range(2, len(face))]))


@pytest.mark.parametrize("extension, has_table", itertools.product(["mesh", "meshb"], [0, 1]))
@pytest.mark.parametrize("shape, order", itertools.product(SHAPES, [2, 3, 4]))
def test_one_element(tmp_path, shape, order, extension, has_table):
    places = lattice(shape, order, has_corners_first=not has_table)
    code, table_code = CODES[shape][order - 2]
    sections = [(f"{shape}{order}", code, [[*range(1, len(places) + 1), 7]]),
                (f"{shape}{order}Ordering", table_code, bezier_indices(shape, order, places))]
    data = read(save(tmp_path / f"a.{extension}", in_space(places) / order,
                     *sections[:1 + has_table]))
    if shape == "EdgesP":
        assert places[cells_of(data.GetLines()), 0].tolist() == [[i, i + 1] for i in range(order)]
        return
    mesh = triangles_of(data)
    if shape in SOLIDS:
        sides, area, volume = SOLIDS[shape]
        assert data.GetNumberOfPolys() == sides * order**2
        assert measures.topology(mesh) == measures.Topology(2, 1, 0, False, True)
        assert measures.areas(mesh).sum() == pytest.approx(area)
        assert np.linalg.det(mesh.corners).sum() / 6 == pytest.approx(volume)
    else:
        assert cell_values(data, "medit:ref").tolist() == [7] * order**2
        assert measures.area_vectors(mesh)[:, 2] == pytest.approx(0.5 / order**2)


@pytest.mark.parametrize("order", [2, 3, 4])
def test_sphere_of_eight_curved_triangles(tmp_path, order):
    places = bezier_indices("TrianglesP", order, lattice("TrianglesP", order))
    octants = np.array([(places if np.prod(signs) > 0 else places[:, ::-1]) * signs
                        for signs in itertools.product([1, -1], repeat=3)])
    points, nodes = np.unique(octants.reshape(-1, 3), axis=0, return_inverse=True)
    mesh = triangles_of(read(save(
        tmp_path / "a.mesh", points / np.linalg.norm(points, axis=1, keepdims=True),
        (f"TrianglesP{order}", 0, np.c_[nodes.reshape(8, -1) + 1, np.ones(8, int)]))))
    assert len(mesh.triangles) == 8 * order**2 and (np.linalg.det(mesh.corners) > 0).all()
    assert measures.topology(mesh) == measures.Topology(2, 1, 0, False, True)


def test_listed_face_of_a_solid_is_there_once(tmp_path):
    places = lattice("TetrahedraP", 3)
    number = {tuple(place): i + 1 for i, place in enumerate(places)}
    base = [number[j, i, 0] for i, j in lattice("TrianglesP", 3)]
    data = read(save(tmp_path / "a.mesh", places / 3, ("TrianglesP3", 0, [[*base, 5]]),
                     ("TetrahedraP3", 0, [[*range(1, 21), 1]])))
    assert cell_values(data, "medit:ref").tolist() == [5] * 9 + [0] * 27
    assert measures.topology(triangles_of(data)) == measures.Topology(2, 1, 0, False, True)
