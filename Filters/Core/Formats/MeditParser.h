#pragma once

#include "Core/Formats/FileMesh.h"

namespace surfadapt
{

// Both parsers tell text from binary by the content, and throw InputError with the file and place.

/// Triangles come before quadrilaterals, and vertex cells are in the order of their points.
/// Solutions in the same file are read too. High-order elements are cut into linear ones through
/// all their nodes. KeepSurface completes the faces.
FileMesh ParseMeditMesh(const FileView& file);

/// Adds the fields to a mesh as ParseMeditMesh gave it.
void ParseMeditSolution(const FileView& file, FileMesh& mesh);

} // namespace surfadapt
