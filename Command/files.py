"""Reading and writing through ParaView's factories, so that every format of its is known."""
import codecs
import os
import re
from argparse import Namespace
from pathlib import Path
from typing import Any, Optional

from paraview import servermanager, simple

import escaping
import formats
import parts
from encoding import for_vtk
from reporting import Failure, Reporter

# Some readers load no array unless asked.
ARRAY_SELECTIONS = ("PointArrayStatus", "CellArrayStatus", "PointArrays", "CellArrays")
# A mesh is read and written together with the files of its family that have its stem.
FAMILIES = ({".mesh", ".meshb", ".sol", ".solb"}, {".am_fmt", ".points", ".faces", ".bb"})
SOLUTIONS = {".sol", ".solb", ".bb"}


def count_cells(source: Any) -> int:
    return source.GetDataInformation().GetNumberOfCells()


def is_text_stl(path: Path) -> bool:
    """The header of a binary file may start with "solid" too."""
    with path.open("rb") as stream:
        start = stream.read(512)
    if path.stat().st_size == 84 + 50 * int.from_bytes(start[80:84], "little"):
        return False
    return b"\0" not in start or start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))


def reader_of(path: Path, cad_sizes: dict[str, Any]) -> Any:
    # In a list, as a property would take bytes for a list of numbers.
    name = [for_vtk(path)]
    if path.suffix.lower() == ".obj" or (path.suffix.lower() == ".stl" and is_text_stl(path)):
        # ParaView's own readers lose the names of parts, and crash on some.
        return simple.NamedPartsReader(FileName=name)
    if path.suffix.lower() in formats.CAD:
        # A ParaView may have a reader of its own, whose triangles are only for display.
        return simple.CADReader(FileName=name, **cad_sizes)
    try:
        return simple.OpenDataFile(name)
    except RuntimeError:
        raise Failure(f"ParaView has no reader that can read {path}.") from None


def read(path: Path, time: Optional[float], reporter: Reporter,
         cad_sizes: Optional[dict[str, Any]] = None) -> Any:
    if not path.exists():
        raise Failure(f"There is no file {path}.")
    reader = reader_of(path, cad_sizes or {})
    for name in set(ARRAY_SELECTIONS) & set(reader.ListProperties()):
        reader.GetProperty(name).SelectAll()
    reporter.update(f"Reading {path}", reader, time)
    if count_cells(reader) == 0:
        raise Failure(f"ParaView finds no cells in {path}.")
    if reader.GetXMLName() == "BezierPatchReader":
        # ParaView's own surface of a patch has a few flat facets, far from the shape.
        reader = simple.ParametricMesher(Input=reader)
        reporter.update("Meshing the patches", reader, time)
    return escaping.with_names_in_utf8(reader, reporter)


def is_writable_as(suffix: str, source: Any) -> bool:
    factory = servermanager.vtkSMProxyManager.GetProxyManager().GetWriterFactory()
    if factory.GetNumberOfRegisteredPrototypes() == 0:
        factory.UpdateAvailableWriters()
    return suffix in re.findall(r"\*(\.[^\s)]+)", factory.GetSupportedFileTypes(source.SMProxy, 0))


def converted_for(path: Path, source: Any) -> Any:
    """The surface as the first type of data set that the format takes."""
    conversions = [lambda data: data, simple.AppendDatasets, simple.GroupDatasets,
                   simple.ConvertToPartitionedDataSetCollection]
    suffix = path.suffix.lower()
    for convert in conversions:
        converted = convert(source)
        converted.UpdatePipeline()
        if is_writable_as(suffix, converted):
            return converted
    raise Failure(f"ParaView has no writer for a surface named {path.name}. "
                  "Try .vtp, .vtu, .stl, .ply, .obj or .mesh.")


def share_files(output: Path, given: Path) -> bool:
    """Whether the two are of one case, so that writing the output would spoil the given file."""
    suffixes = {output.suffix.lower(), given.suffix.lower()}
    stems = {given.stem}
    if given.suffix.lower() in SOLUTIONS:
        # Its mesh may lack the name of a second solution, and the number in a series.
        stem = re.sub(r"\.(fields|cells)$", "", given.stem)
        stems |= {stem, re.sub(r"[._-]?\d*$", "", stem)}
    return (any(suffixes <= family for family in FAMILIES) and output.stem in stems
            and output.parent.samefile(given.parent))


def check_output(path: Path, inputs: list[Optional[Path]]) -> None:
    """Finds what would stop the writing before the long work starts."""
    if not path.parent.is_dir():
        raise Failure(f"There is no folder {path.parent}.")
    if path.is_dir():
        raise Failure(f"{path} is a folder.")
    for given in (each for each in inputs if each and each.exists()):
        if path.exists() and path.samefile(given):
            raise Failure(f"{path} is an input. Give the output another name.")
        if share_files(path, given):
            raise Failure(f"{path} shares files with {given}. Give the output another name.")
    if path.suffix.lower() in formats.INDEXES and isinstance(for_vtk(path.name), bytes):
        raise Failure(f"{path} would list files whose names are not in UTF-8, which XML cannot. "
                      "Give the output another name.")
    converted_for(path, simple.Plane())


def check_written(path: Path) -> None:
    """The PLY writer ignores a full disk. A file that was cut short cannot grow."""
    if not path.is_file():
        raise Failure(f"ParaView did not write {path}.")
    size = path.stat().st_size
    try:
        with path.open("ab") as stream:
            stream.write(b"\n")
        os.truncate(path, size)
    except OSError as fault:
        raise Failure(f"{path} is incomplete: {fault.strerror}.") from None


def writer_of(path: Path, source: Any) -> Any:
    suffix = path.suffix.lower()
    if suffix == ".obj" or (suffix == ".stl" and source.CellData[parts.SOLIDS.array] is not None):
        return simple.NamedPartsWriter(Input=source)
    if suffix in formats.XML:
        source = escaping.with_escaped_names(source)
    # ParaView knows its writers' extensions in small letters only.
    return simple.CreateWriter(f"output{suffix}", converted_for(path, source))


def write(source: Any, options: Namespace, reporter: Reporter) -> None:
    path = options.output
    writer = writer_of(path, source)
    writer.FileName = [for_vtk(path)]
    if "DataMode" in writer.ListProperties():
        # Debian 12's ParaView cannot read the default, appended data; see ExpatShim.cxx.
        writer.DataMode = "Binary"
    if "MergePoints" in writer.ListProperties():
        # The surface is closed at the seams of arrays, where its points are there twice.
        writer.MergePoints = not options.no_merge
    writer.UpdateVTKObjects()
    reporter.update(f"Writing {path}", writer, options.time)
    check_written(path)
    if path.suffix.lower() in formats.INDEXES:
        escaping.escape_references(path)
