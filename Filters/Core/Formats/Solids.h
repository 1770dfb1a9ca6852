#pragma once

#include "Core/Formats/ElementLayout.h"
#include "Core/Formats/FileMesh.h"

namespace surfadapt
{

/// Elements of one shape and order.
struct ElementBlock
{
  Id Size() const { return Count(references); }
  /// The linear element at those nodes of element i, with its reference.
  Element At(Id i, const NodePlaces& places) const;

  Id nodeCount = 0;
  ElementLayout layout;
  std::vector<Id> nodes;
  std::vector<std::int32_t> references;
};

/// What tetrahedra, pyramids, prisms and hexahedra of either orientation have of a surface.
struct SolidSurface
{
  /// The sides of one solid only that are not among the listed faces, in pieces that face outwards.
  std::vector<Element> unlistedFaces;
  /// For each listed face, whether it lies between solids of one reference and has neither a
  /// reference nor a flag itself. TetGen lists all of those.
  std::vector<bool> isInner;
};

SolidSurface SurfaceOfSolids(const std::vector<ElementBlock>& solids,
  const std::vector<Element>& listed, const std::vector<Vec3>& points);

/// Adds the unlisted faces and drops the inner ones, and of a mesh with solids the points of no
/// face or edge. Solutions are numbered as in the file, so they have to be read first.
void KeepSurface(FileMesh& mesh);

} // namespace surfadapt
