"""Medit files, as Mmg reads and writes them. See docs/files.md."""
from __future__ import annotations

from typing import TYPE_CHECKING

from ._call import Call, lists_keywords
from ._mesh import Mesh
from ._mesh_conversion import mesh_of_result
from ._options import FileName, ReadOptions, WriteOptions

if TYPE_CHECKING:
    from typing_extensions import Unpack


@lists_keywords(ReadOptions)
def read_medit(file_name: FileName, **options: Unpack[ReadOptions]) -> Mesh:
    """The surface of a .mesh or .meshb file, with the solutions beside it as arrays."""
    call = Call("MeditReader", ReadOptions, options)
    call.job.set_option("FileName", file_name)
    call.run()
    return mesh_of_result(call.job, Mesh(()))


@lists_keywords(WriteOptions)
def write_medit(file_name: FileName, mesh: object, **options: Unpack[WriteOptions]) -> None:
    """Saves a Mesh, VTK data or a PyVista mesh, and its arrays as solutions beside it."""
    call = Call("MeditWriter", WriteOptions, options)
    call.job.set_option("FileName", file_name)
    call.add(mesh)
    call.run()
