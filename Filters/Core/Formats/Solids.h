#pragma once

#include "Core/Formats/FileMesh.h"

namespace surfadapt
{

/// Finds the outer faces of tetrahedra, pyramids, prisms and hexahedra.
class Solids
{
public:
  /// Takes 4, 5, 6 or 8 corners. The solid may have either orientation.
  void Add(const std::vector<Id>& corners, const std::vector<Vec3>& points);

  /// The faces of one solid only that are not among the listed ones, facing outwards.
  std::vector<Element> UnlistedOuterFaces(const std::vector<Element>& listed) const;

private:
  std::vector<std::array<Id, 4>> sides;
};

/// For a mesh with solids: adds the unlisted faces, and drops the points of no face or edge.
/// Solutions are numbered as in the file, so they have to be read first.
void KeepSurface(FileMesh& mesh);

} // namespace surfadapt
