#pragma once

#include "Core/Formats/PartsMesh.h"

namespace surfadapt
{

/// `firsts` has for each point the first of those that are one vertex of the file. They keep their
/// own texture coordinates and normals. The cells of a group and a material are put together.
std::string PrintObj(const PartsMesh& mesh, const std::vector<Id>& firsts);

/// As text, with a solid for each group that has faces. Every face must be a triangle.
std::string PrintStl(const PartsMesh& mesh);

} // namespace surfadapt
