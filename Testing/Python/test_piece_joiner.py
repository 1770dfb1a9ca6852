"""The pieces that a writer gathers become the mesh that they were cut from."""
import numpy as np
import pytest

from support import measures
from support.meshes import mesh_of, point_array, polydata
from support.running import listen, make
from support.slits import cut_up, slit_square

SLIT = slit_square()
X, Y, _ = SLIT.centres.T


def join(pieces):
    joiner = make("PieceJoiner")
    warnings = listen(joiner, "WarningEvent")
    for piece in pieces:
        joiner.AddInputData(piece)
    joiner.Update()
    return joiner.GetOutput(), warnings


@pytest.mark.parametrize("piece_of_triangle, with_global_ids", [
    (0 * X, False), (Y > 0.75, False), (X > 0.5, False), (np.floor(8 * X), False),
    (X + Y > 1.1, False), (Y > 0.5, True), (np.arange(len(X)) % 5, True)],
    ids=["whole", "beside", "across", "in strips", "aslant", "along", "scattered"])
def test_slit_stays_open_and_the_pieces_meet(piece_of_triangle, with_global_ids):
    joined, warnings = join(cut_up(SLIT, piece_of_triangle, with_global_ids))
    mesh = mesh_of(joined)
    assert not warnings and len(mesh.points) == len(SLIT.points)
    assert measures.topology(mesh) == measures.topology(SLIT)
    assert np.array_equal(mesh.corners, SLIT.corners[np.argsort(piece_of_triangle, kind="stable")])


def test_arrays_follow_and_ghost_cells_are_left_out():
    def piece(is_own, **arrays):
        return polydata(SLIT, {"x": SLIT.points[:, 0], **arrays},
                        {"vtkGhostType": (~is_own).astype(np.uint8)})
    joined, warnings = join([piece(X < 0.5, lone=SLIT.points[:, 1]), piece(X > 0.5)])
    assert measures.topology(mesh_of(joined)) == measures.topology(SLIT)
    assert np.array_equal(point_array(joined, "x"), mesh_of(joined).points[:, 0])
    assert len(warnings) == 1 and '"lone" is not in every piece' in warnings[0]
