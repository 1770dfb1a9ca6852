"""The material libraries of an OBJ file, whose names are relative to the file that has them."""
import os
from pathlib import Path
from typing import Any

import datasets
from encoding import for_vtk
from reporting import Reporter

ARRAY = "MaterialLibraries"


def files_in(statement: str, folder: Path) -> list[str]:
    """An mtllib has several names, or one with blanks. Windows programs write backslashes."""
    for spelling in (statement, statement.replace("\\", "/")):
        for names in ([spelling], spelling.split()):
            if any(os.path.isfile(folder / name) for name in names):
                return names
    return [statement] if statement else []


def refer_from(data: Any, origin: Path, output: Path, reporter: Reporter) -> None:
    """Changes the names that held beside `origin` to those that hold beside `output`."""
    folder = origin.parent.resolve()
    for block in datasets.blocks_of(data):
        names = [name for statement in datasets.texts_of(block.data, ARRAY)
                 for name in files_in(os.fsdecode(statement), folder)]
        for i, name in enumerate(names):
            if not os.path.isfile(folder / name):
                reporter.warn(f"The material library {name} is not beside {origin}. "
                              f"Put it beside {output}.")
            elif not os.path.isabs(name):
                library = (folder / name).parent.resolve() / Path(name).name
                names[i] = os.path.relpath(library, output.parent.resolve())
        if names:
            datasets.add_texts(block.data, ARRAY, map(for_vtk, names))
