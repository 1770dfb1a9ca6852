"""Fits the result to the output's format, and warns of what that cannot hold."""
from argparse import Namespace
from typing import Any

from paraview import simple
from vtkmodules.vtkCommonCore import VTK_UNSIGNED_CHAR, vtkFloatArray

import cad
import datasets
import formats
import libraries
import part_sizes
import parts
from datasets import Block
from encoding import as_text
from reporting import Reporter, listed

# The arrays that say nothing without the mesh that they were made for.
BY_PRODUCTS = {"Normals", "vtkGhostType", "vtkOriginalPointIds", "vtkOriginalCellIds"}


def has_cell_array(blocks: list[Block], *labellings: parts.Labelling) -> bool:
    return any(block.data.GetCellData().HasArray(labelling.array)
               for block in blocks for labelling in labellings)


def label_parts(blocks: list[Block], options: Namespace, reporter: Reporter) -> set[str]:
    """Puts the parts in the arrays that the writer takes. Returns those that this stands for."""
    output, suffix = options.output, options.output.suffix.lower()
    are_many = len({block.path for block in blocks}) > 1
    if suffix == ".obj" and not are_many and has_cell_array(blocks, parts.GROUPS, parts.MATERIALS):
        return {parts.GROUPS.array, parts.MATERIALS.array}
    if suffix in formats.WITH_FIELD_DATA and (suffix in formats.WITH_BLOCKS or not are_many):
        return set()

    labellings = list(parts.NAMED)
    if cad.has_faces(blocks):
        if suffix in formats.WITH_REFERENCES and not has_cell_array(blocks, parts.REFERENCES):
            cad.refer_to_faces(blocks)
        elif suffix in (".stl", ".obj") and cad.has_several_solids(blocks):
            labellings.append(parts.CAD_SOLIDS)
    if suffix in (".stl", ".obj"):
        labellings += [parts.numbered(options.subdomains), parts.REFERENCES]
    division = parts.Division(blocks, labellings)
    names = [as_text(name) for name in division.names]
    if suffix in (".stl", ".obj") or suffix in formats.WITH_FIELD_DATA:
        if division.is_named():
            division.label(parts.SOLIDS if suffix == ".stl" else parts.GROUPS)
    elif len(names) > 1:
        if suffix in formats.WITH_REFERENCES and not has_cell_array(blocks, parts.REFERENCES):
            division.label(parts.REFERENCES, first=1)
            key = ", ".join(f"{i + 1} for {name!r}" for i, name in enumerate(names))
            reporter.warn(f"{output} cannot hold the names of parts. Their references are {key}.")
        else:
            reporter.warn(f"{output} cannot hold the named parts {listed(names)}. "
                          "Save as .vtp, .obj or .stl to keep them.")
    return {labelling.array for labelling in labellings}


def is_held(array: Any, surface: Any, suffix: str) -> bool:
    """By a graphics format."""
    points = surface.GetPointData()
    is_colour = (array is points.GetAbstractArray("RGB") and array.GetNumberOfComponents() >= 3
                 and array.GetDataType() == VTK_UNSIGNED_CHAR)
    return (array is points.GetNormals() or (suffix == ".obj" and is_colour)
            or (suffix in (".obj", ".ply") and array is points.GetTCoords()))


def is_blank(array: Any) -> bool:
    """The Medit reader gives its arrays whether or not the file has a use for them."""
    return array.GetName().startswith("medit:") and array.IsNumeric() and not any(array.GetRange())


def warn_of_losses(blocks: list[Block], surface: Any, wanted: set[str], options: Namespace,
                   reporter: Reporter) -> None:
    """`surface` is the blocks as one mesh, and `wanted` has the arrays that the user would miss."""
    output, suffix = options.output, options.output.suffix.lower()
    arrays = {array.GetName(): array for array in datasets.point_and_cell_arrays(surface)}
    in_blocks = {array.GetName() for block in blocks
                 for array in datasets.point_and_cell_arrays(block.data)}
    if in_some := sorted(wanted & in_blocks - set(arrays)):
        reporter.warn(f"The arrays {listed(in_some)} are not in every block, so {output} lacks "
                      "them. Save as .vtm to keep them.")
    lost = []
    if suffix != ".obj" and suffix not in formats.WITH_FIELD_DATA and any(
            datasets.texts_of(block.data, parts.MATERIALS.names[0]) for block in blocks):
        lost.append("the materials")
    if suffix in formats.GRAPHICS:
        gone = [array for array in datasets.point_and_cell_arrays(surface)
                if array.GetName() in wanted and not is_held(array, surface, suffix)
                and not is_blank(array)]
        texture = surface.GetPointData().GetTCoords()
        if any(array is texture for array in gone):
            lost.append("the texture coordinates")
        if names := sorted({array.GetName() for array in gone if array is not texture}):
            lost.append(f"the array{'s' * (len(names) > 1)} {listed(names)}")
        if suffix in formats.SINGLE_PRECISION and datasets.first_face(surface) > 0:
            lost.append("the lines and marked points")
    if lost:
        reporter.warn(f"{output} cannot hold {', or '.join(lost)}. Save as .vtp to lose nothing.")
    if suffix in formats.WITH_REFERENCES and not options.no_merge and any(
            datasets.has_seams(block.data) for block in blocks):
        reporter.warn(f"{output} cannot hold seams, so each point on one keeps the values of one "
                      "side. Save as .vtp to keep both.")


def joined(data: Any, blocks: list[Block]) -> Any:
    # Merging points would smear an array across its seams.
    merged = simple.ExtractSurface(Input=simple.MergeBlocks(
        Input=datasets.source_of(data),
        MergePoints=not any(datasets.has_seams(block.data) for block in blocks)))
    merged.UpdatePipeline()
    surface = datasets.copy_of(datasets.data_of(merged))
    for block in blocks[:1]:
        for array in datasets.arrays_in(block.data.GetFieldData()):
            surface.GetFieldData().AddArray(array)
    return surface


def make_single_precision(points: Any) -> None:
    """The PLY writer takes no other."""
    for array, put in [(points.GetTCoords(), points.SetTCoords),
                       (points.GetNormals(), points.SetNormals)]:
        if array is not None:
            floats = vtkFloatArray()
            floats.DeepCopy(array)
            floats.SetName(array.GetName())
            put(floats)


def fitted(result: Any, source: Any, options: Namespace, reporter: Reporter) -> Any:
    """`source` is the input that `result` was made of."""
    suffix = options.output.suffix.lower()
    data = datasets.copy_of(datasets.data_of(result))
    blocks = list(datasets.blocks_of(data))
    for block in blocks:
        block.data.GetCellData().RemoveArray(part_sizes.ARRAY)
    if suffix == ".obj" or suffix in formats.WITH_FIELD_DATA:
        libraries.refer_from(data, options.input, options.output, reporter)

    wanted = {array.GetName() for array in datasets.point_and_cell_arrays(datasets.data_of(source))}
    if cad.is_cad(options.input):
        wanted -= cad.READERS_ARRAYS
    if getattr(options, "level_set", None) is not None:
        wanted.add("Side")
    wanted -= BY_PRODUCTS | {None} | label_parts(blocks, options, reporter)
    if suffix not in formats.WITH_BLOCKS:
        if data.IsA("vtkCompositeDataSet"):
            data = joined(data, blocks)
        warn_of_losses(blocks, data, wanted, options, reporter)
    if suffix == ".ply":
        make_single_precision(data.GetPointData())
    return datasets.source_of(data)
