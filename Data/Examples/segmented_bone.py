"""Writes a label image of a bone, as a segmentation of a CT scan gives. Run it with pvpython.

A voxel is 1 mm wide, and has the label 1 in the bone and in a few stray specks, and else 0.
"""
import argparse
from pathlib import Path

import numpy
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkIOImage import vtkMetaImageWriter

SHAPE = (104, 44, 56)
# The two ends and the radius of each rod. The bone is their union, with the joints filled in.
RODS = [((20, 22, 22), (74, 22, 20), 6), ((74, 22, 20), (86, 22, 36), 4.5),
        ((88, 22, 39), (88, 22, 39), 10), ((80, 22, 14), (86, 22, 13), 5.5),
        ((14, 14, 22), (16, 14, 24), 8.5), ((14, 30, 22), (16, 30, 24), 8.5)]
JOINT_WIDTH = 2.5
SPECKS = [(40, 20, 40), (58, 12, 44), (46, 16, 6)]


def write_bone(path: Path) -> None:
    voxels = numpy.indices(SHAPE).T.astype(float)
    density = numpy.zeros(voxels.shape[:3])
    for start, end, radius in RODS:
        axis, offsets = numpy.subtract(end, start), voxels - start
        along = numpy.clip(offsets @ axis / max(axis @ axis, 1), 0, 1)
        distance = numpy.linalg.norm(offsets - along[..., None] * axis, axis=-1) - radius
        density += numpy.exp(-distance / JOINT_WIDTH)
    labels = density > 1
    for centre in SPECKS:
        labels |= numpy.linalg.norm(voxels - centre, axis=-1) < 1.5

    image = vtkImageData()
    image.SetDimensions(SHAPE)
    image.GetPointData().SetScalars(numpy_to_vtk(labels.ravel().astype(numpy.uint8), deep=True))
    writer = vtkMetaImageWriter()
    writer.SetInputData(image)
    writer.SetFileName(str(path))
    writer.Write()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="the .mha file to write")
    write_bone(parser.parse_args().file)


if __name__ == "__main__":
    main()
