"""What the formats can hold, by their extensions."""
# Other formats get one mesh, as their writers would make a numbered file of each block.
WITH_BLOCKS = {".vtm", ".vtpc"}
# XML that lists other files, which are named after it.
INDEXES = WITH_BLOCKS | {".pvd", ".pvtp", ".pvtu"}
XML = INDEXES | {".vtp", ".vtu"}
WITH_FIELD_DATA = XML | {".vtk", ".pvtk"}
WITH_REFERENCES = {".mesh", ".meshb", ".am_fmt", ".points", ".faces"}
SINGLE_PRECISION = {".stl", ".ply"}
CAD = {".step", ".stp", ".iges", ".igs", ".brep"}
# They hold polygons, and next to no arrays.
GRAPHICS = {".stl", ".ply", ".obj", ".iv"}
