#pragma once

#include "Core/Mesh/SurfaceMesh.h"

#include <string>

namespace surfadapt
{

/// What cleaning changed.
struct Repairs
{
  bool ChangeTriangles() const
  {
    return degenerateTriangles + repeatedTriangles + tJunctions + flippedTriangles > 0;
  }

  Id mergedPoints = 0;
  Id unusedPoints = 0;
  Id degenerateTriangles = 0;
  Id repeatedTriangles = 0;
  Id tJunctions = 0;
  Id flippedTriangles = 0;
  /// Pieces of line cells that follow no edge, and points of vertex cells that no triangle uses.
  Id unattachedSegments = 0;
  Id unattachedVertexCells = 0;
};

/// A sentence with all the counts, or nothing if the input had no defect. Points to merge and
/// unused points alone are none: whole file formats are made that way.
std::string Describe(const Repairs& repairs);

struct CleaningOptions
{
  bool mergePoints = true;
  /// Lets points and triangles be put in the order that is fastest to work on.
  bool mayReorder = false;
  /// The processes that have the other pieces of the surface.
  const Communicator* communicator = &Communicator::Alone();
};

/// Everything in a SurfaceMesh but its features. Throws InputError if a point of a triangle is not
/// finite.
SurfaceMesh Clean(
  TriangleSoup soup, const CleaningOptions& options, Repairs& repairs, const Execution& execution);

} // namespace surfadapt
