#pragma once

#include "Core/Formats/FileMesh.h"

namespace surfadapt
{

/// Every face must be a triangle. The format has no edges or vertex cells.
std::string PrintAmFmt(const FileMesh& mesh);

std::string PrintPoints(const FileMesh& mesh);

/// In MODULEF's layout. `edgesKept` counts the mesh's edges that the file holds: those that have a
/// reference other than 0 and lie along a face.
std::string PrintFaces(const FileMesh& mesh, Id& edgesKept);

/// There must be fields, and all on the points or all on the faces. Only scalars get the .bb
/// header; the .BB header has the numbers of components of others.
std::string PrintBb(const FileMesh& mesh, const std::vector<FileField>& fields);

} // namespace surfadapt
