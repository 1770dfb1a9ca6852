"""The parts of a surface: blocks, solids, groups, materials and numbered labels."""
from collections import Counter
from typing import Any, NamedTuple, Optional, Union

from vtkmodules.vtkCommonCore import vtkIntArray

import datasets
from datasets import Block
from encoding import VtkText, as_bytes, for_vtk

Label = Union[float, str, bytes]


class Labelling(NamedTuple):
    """A cell array of numbers, and the field arrays that they index. The first name counts."""
    array: str
    names: tuple[str, ...]
    prefix: str


SOLIDS = Labelling("STLSolidLabeling", ("STLSolidNames",), "solid")
GROUPS = Labelling("GroupIds", ("GroupNames", "ObjectNames"), "group")
MATERIALS = Labelling("MaterialIds", ("MaterialNames",), "material")
CAD_SOLIDS = Labelling("SolidId", ("SolidNames",), "solid")
CAD_FACES = Labelling("FaceId", ("FaceNames",), "face")
REFERENCES = Labelling("medit:ref", (), "ref")
NAMED = (SOLIDS, GROUPS, MATERIALS)


def numbered(subdomains: Optional[str]) -> Labelling:
    """The labelling whose parts go by their numbers."""
    return REFERENCES if subdomains is None else Labelling(subdomains, (), subdomains)


def labels_of(data: Any, labelling: Labelling) -> list[Label]:
    """One for each cell. Empty if there is no such array."""
    array = data.GetCellData().GetAbstractArray(labelling.array)
    if array is None or array.GetNumberOfComponents() != 1:
        return []
    value_of = array.GetTuple1 if array.IsNumeric() else array.GetValue
    return list(map(value_of, range(data.GetNumberOfCells())))


def names_by_label(data: Any, labelling: Labelling) -> dict[Label, list[VtkText]]:
    names: dict[Label, list[VtkText]] = {}
    for array in labelling.names:
        for label, name in enumerate(datasets.texts_of(data, array)):
            if name:
                names.setdefault(label, []).append(name)
    return names


def spelt(label: Label) -> VtkText:
    return f"{label:.15g}" if isinstance(label, float) else label


def divide_block(data: Any, labellings: list[Labelling]) -> tuple[list[list[VtkText]], list[int]]:
    """The words of each part's name, and the part of each cell. A labelling counts only if it tells
    faces apart that those before it do not, so a group of one material has just its own name."""
    words: list[list[VtkText]] = [[]]
    parts = [0] * data.GetNumberOfCells()
    only_name: list[VtkText] = []
    for labelling in labellings:
        keys = list(zip(parts, labels_of(data, labelling)))
        found = sorted(set(keys[datasets.first_face(data):]), key=lambda key: (
            key[0], key[1] if isinstance(key[1], float) else as_bytes(key[1])))
        names = names_by_label(data, labelling)
        if len(found) == 1:
            only_name = only_name or names.get(found[0][1], [])[:1]
        if len(found) <= len(words):
            continue
        shares = Counter(part for part, _ in found)
        words = [words[part] + names.get(label, [
            f"{labelling.prefix}_{label:.15g}" if isinstance(label, float) else label
        ])[:shares[part] > 1] for part, label in found]
        numbers = {key: number for number, key in enumerate(found)}
        parts = [numbers.get(key, 0) for key in keys]
    return ([only_name] if len(words) == 1 else words), parts


class Division:
    """One part for each face, for a format that has a single kind of them."""

    def __init__(self, blocks: list[Block], labellings: list[Labelling]) -> None:
        self.blocks = blocks
        self.parts: list[list[int]] = []
        self.names: list[VtkText] = []
        has_block_names = len({block.path for block in blocks}) > 1
        numbers: dict[tuple[Any, ...], int] = {}
        for block in blocks:
            words, parts = divide_block(block.data, labellings)
            own = []
            for part, each in enumerate(words):
                if has_block_names:
                    each = list(block.path[-1:]) + (each if len(words) > 1 else [])
                name = for_vtk(b"_".join(map(as_bytes, each)))
                own.append(numbers.setdefault((block.path, part, name), len(numbers)))
                self.names[own[-1]:own[-1] + 1] = [name]
            self.parts.append([own[part] for part in parts])

    def is_named(self) -> bool:
        return len(self.names) > 1 or any(self.names)

    def label(self, labelling: Labelling, first: int = 0) -> None:
        """Gives the blocks that cell array, with numbers from `first`, and the names."""
        for block, parts in zip(self.blocks, self.parts):
            datasets.add_array(block.data.GetCellData(), vtkIntArray(), labelling.array,
                               (first + part for part in parts))
            for array in labelling.names:
                block.data.GetFieldData().RemoveArray(array)
            for array in labelling.names[:1]:
                datasets.add_texts(block.data, array, self.names)
