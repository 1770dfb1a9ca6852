"""What the command does with a STEP, IGES or BREP file."""
from argparse import Namespace
from pathlib import Path
from typing import Any, Optional

from vtkmodules.vtkCommonCore import vtkIntArray

import datasets
import formats
import parts
from datasets import Block

# The user has not asked for these, and would not miss them in a format that lacks arrays.
READERS_ARRAYS = {"FaceId", "SolidId", "OtherSolidId", "EntityDimension"}
# With no option but these, the reader's own mesh is the result.
READERS_OPTIONS = {"command", "input", "output", "size", "min_size", "gradation", "normal_angle",
                   "max_triangles", "threads", "quiet"}


def is_cad(path: Optional[Path]) -> bool:
    return path is not None and path.suffix.lower() in formats.CAD


def exact_file(options: Namespace) -> Optional[Path]:
    """The file on whose faces a remeshing has to stay."""
    shape: Path = getattr(options, "geometry", None) or options.input
    return shape if is_cad(shape) else None


def is_readers_job(options: Namespace) -> bool:
    given = {name for name, value in vars(options).items()
             if value is not None and value is not False}
    return options.command == "remesh" and is_cad(options.input) and given <= READERS_OPTIONS


def reader_properties(options: Namespace) -> dict[str, Any]:
    values = vars(options)
    is_single = (is_readers_job(options)
                 and options.output.suffix.lower() in formats.SINGLE_PRECISION)
    properties = {"TargetEdgeLength": values.get("size") or values.get("max_size"),
                  "MinimumEdgeLength": values.get("min_size"), "Gradation": values.get("gradation"),
                  "MaximumNormalAngle": values.get("normal_angle"),
                  "MaximumNumberOfTriangles": values.get("max_triangles"),
                  "OutputPointsPrecision": "Single" if is_single else None,
                  "NumberOfThreads": options.threads}
    return {name: value for name, value in properties.items() if value is not None}


def has_faces(blocks: list[Block]) -> bool:
    """Whether the mesh is the reader's, or was made from that."""
    return bool(blocks) and all(block.data.GetFieldData().HasArray("SharpFacePairs")
                                and block.data.GetCellData().HasArray(parts.CAD_FACES.array)
                                for block in blocks)


def has_several_solids(blocks: list[Block]) -> bool:
    return len({label for block in blocks
                for label in parts.labels_of(block.data, parts.CAD_SOLIDS)}) > 1


def refer_to_faces(blocks: list[Block]) -> None:
    """Solvers put their boundary conditions on references, of which 0 means none."""
    for block in blocks:
        faces = parts.labels_of(block.data, parts.CAD_FACES)
        datasets.add_array(block.data.GetCellData(), vtkIntArray(), parts.REFERENCES.array,
                           (int(face) + 1 for face in faces))
