"""Reading and writing through ParaView's factories, so that every format of its is known."""
import os
import re
from pathlib import Path
from typing import Any, Optional

from paraview import servermanager, simple

from escaping import with_escaped_names
from reporting import Failure, Reporter

# Other formats get one mesh, as their writers would make a numbered file of each block.
FORMATS_WITH_BLOCKS = {".vtm", ".vtpd", ".vtpc", ".pvd"}
XML_FORMATS = FORMATS_WITH_BLOCKS | {".vtp", ".vtu", ".pvtp", ".pvtu"}
SINGLE_PRECISION_FORMATS = {".stl", ".ply"}
# Some readers load no array unless asked.
ARRAY_SELECTIONS = ("PointArrayStatus", "CellArrayStatus", "PointArrays", "CellArrays")
# A mesh is read and written together with the files of its family that have its stem.
FAMILIES = ({".mesh", ".meshb", ".sol", ".solb"}, {".am_fmt", ".points", ".faces", ".bb"})
SOLUTIONS = {".sol", ".solb", ".bb"}


def count_cells(source: Any) -> int:
    return source.GetDataInformation().GetNumberOfCells()


def read(path: Path, time: Optional[float], reporter: Reporter) -> Any:
    if not path.exists():
        raise Failure(f"There is no file {path}.")
    try:
        reader = simple.OpenDataFile(str(path))
    except RuntimeError:
        raise Failure(f"ParaView has no reader that can read {path}.") from None
    for name in set(ARRAY_SELECTIONS) & set(reader.ListProperties()):
        reader.GetProperty(name).SelectAll()
    reporter.update(f"Reading {path}", reader, time)
    if count_cells(reader) == 0:
        raise Failure(f"ParaView finds no cells in {path}.")
    if reader.GetXMLName() == "BezierPatchReader":
        # ParaView's own surface of a patch has a few flat facets, far from the shape.
        reader = simple.ParametricMesher(Input=reader)
        reporter.update("Meshing the patches", reader, time)
    return reader


def is_writable_as(suffix: str, source: Any) -> bool:
    factory = servermanager.vtkSMProxyManager.GetProxyManager().GetWriterFactory()
    if factory.GetNumberOfRegisteredPrototypes() == 0:
        factory.UpdateAvailableWriters()
    return suffix in re.findall(r"\*(\.[^\s)]+)", factory.GetSupportedFileTypes(source.SMProxy, 0))


def converted_for(path: Path, source: Any, time: Optional[float]) -> Any:
    """The surface as the first type of data set that the format takes."""
    conversions = [lambda data: data, simple.AppendDatasets, simple.GroupDatasets]
    suffix = path.suffix.lower()
    if source.GetDataInformation().IsCompositeDataSet() and suffix not in FORMATS_WITH_BLOCKS:
        source = simple.ExtractSurface(Input=simple.MergeBlocks(Input=source))
    for convert in conversions:
        converted = convert(source)
        converted.UpdatePipeline(time)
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
    converted_for(path, simple.Plane(), None)


def check_written(path: Path) -> None:
    """The PLY and OBJ writers ignore a full disk. A file that was cut short cannot grow."""
    if not path.is_file():
        raise Failure(f"ParaView did not write {path}.")
    size = path.stat().st_size
    try:
        with path.open("ab") as stream:
            stream.write(b"\n")
        os.truncate(path, size)
    except OSError as fault:
        raise Failure(f"{path} is incomplete: {fault.strerror}.") from None


def write(path: Path, source: Any, time: Optional[float], reporter: Reporter) -> None:
    source = converted_for(path, source, time)
    if path.suffix.lower() in XML_FORMATS:
        source = with_escaped_names(source, time)
    # ParaView knows its writers' extensions in small letters only.
    writer = simple.CreateWriter(str(path.with_suffix(path.suffix.lower())), source)
    writer.FileName = str(path)
    if "DataMode" in writer.ListProperties():
        # Debian's ParaView cannot read the default, appended data; see ExpatShim.cxx.
        writer.DataMode = "Binary"
    writer.UpdateVTKObjects()
    reporter.update(f"Writing {path}", writer, time)
    check_written(path)
