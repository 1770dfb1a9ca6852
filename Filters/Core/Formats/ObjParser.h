#pragma once

#include "Core/Formats/FileMesh.h"
#include "Core/Formats/PartsMesh.h"

namespace surfadapt
{

/// The points start with the file's vertices. A vertex to which the faces give several texture
/// coordinates or normals has a further point for each. Groups and materials are numbered as their
/// first cells come. Throws InputError with the file and the line.
PartsMesh ParseObj(const FileView& file);

} // namespace surfadapt
