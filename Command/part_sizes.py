"""--part-size: a cell array with the size of each part."""
import math
from argparse import Namespace
from typing import Any, Iterator

from vtkmodules.vtkCommonCore import vtkDoubleArray

import datasets
import parts
from datasets import Block
from encoding import as_text
from reporting import Failure, listed

ARRAY = "SurfAdaptPartSize"


def names_of_cells(block: Block,
                   options: Namespace) -> Iterator[tuple[list[Any], dict[Any, set[str]]]]:
    """For each way to divide the block: the label of each cell, and the names of each label."""
    data = block.data
    yield [0] * data.GetNumberOfCells(), {0: set(map(as_text, block.path))}
    for labelling in (*parts.NAMED, parts.CAD_SOLIDS, parts.CAD_FACES):
        names = {label: set(map(as_text, texts))
                 for label, texts in parts.names_by_label(data, labelling).items()}
        if labelling is parts.GROUPS:
            # "g wing left" puts faces in two groups.
            for label, text in enumerate(datasets.texts_of(data, labelling.names[0])):
                names.setdefault(label, set()).update(as_text(text).split())
        yield parts.labels_of(data, labelling), names
    labels = parts.labels_of(data, parts.numbered(options.subdomains))
    yield labels, {label: {as_text(parts.spelt(label))} for label in set(labels)}


def sizes_in(block: Block, options: Namespace, found: set[str]) -> list[float]:
    """The finest size of each face's parts, or infinity. Adds the parts' names to `found`."""
    sizes = [math.inf] * (block.data.GetNumberOfCells() - datasets.first_face(block.data))
    for labels, names in names_of_cells(block, options):
        labels = labels[datasets.first_face(block.data):]
        size_of = {}
        for label in set(labels):
            own = names.get(label, set())
            found |= own
            size_of[label] = min((size for name, size in options.part_size if name in own),
                                 default=math.inf)
        if any(map(math.isfinite, size_of.values())):
            sizes = [min(size, size_of[label]) for size, label in zip(sizes, labels)]
    return sizes


def with_part_sizes(source: Any, options: Namespace) -> Any:
    data = datasets.copy_of(datasets.data_of(source))
    blocks = list(datasets.blocks_of(data))
    found: set[str] = set()
    all_sizes = [sizes_in(block, options, found) for block in blocks]
    for name, _ in options.part_size:
        if name not in found:
            raise Failure(f"The input has no part {name!r}. It has {listed(sorted(found), 40)}.")
    if options.size is None and any(math.inf in sizes for sizes in all_sizes):
        raise Failure("Some faces are in no part that has a --part-size. Give --size for them.")
    # Lines and vertex cells take their sizes from the faces beside them.
    coarsest = max([options.size or 0] + [size for _, size in options.part_size])
    for block, sizes in zip(blocks, all_sizes):
        datasets.add_array(block.data.GetCellData(), vtkDoubleArray(), ARRAY,
                           [coarsest] * datasets.first_face(block.data)
                           + [size if math.isfinite(size) else options.size for size in sizes])
    return datasets.source_of(data)
