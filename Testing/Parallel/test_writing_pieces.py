"""The writers as a C++ program on several ranks calls them, without ParaView's gathering."""
import pytest

from support.files import read, write
from support.meshes import polydata
from support.slits import slit_square

SLIT = slit_square()


@pytest.mark.parametrize("name", ["out.mesh", "out.meshb"])
def test_coincident_points_merge_unless_the_pieces_are_joined(tmp_path, name):
    def points_written(**properties):
        return read(write(polydata(SLIT), tmp_path / name, **properties)).GetNumberOfPoints()
    assert points_written() == len(set(map(tuple, SLIT.points))) < len(SLIT.points)
    assert points_written(PiecesAreJoined=True) == len(SLIT.points)
