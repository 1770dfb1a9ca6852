#pragma once

#include "Core/Api/Input.h"

namespace surfadapt::api
{

/// The subdomains of an input.
struct CellLabels
{
  /// For each block and cell. Empty for a block if the surface is one subdomain.
  std::vector<std::vector<Id>> ofBlock;
  /// No cell has this label or a higher one.
  Id firstUnused = 1;
};

/// Adds the cells of the blocks to a soup that has their points and numberings: polygons and strips
/// as triangles, and lines as segments. Hidden and ghost cells are left out. Throws InputError for
/// an index out of range.
void ReadCells(const std::vector<PolyMesh>& blocks, const CellLabels& labels,
  const Triangulator& triangulate, TriangleSoup& soup, const Execution& execution);

/// Whether every cell has three points, and those follow each other from the start.
bool AreTriangles(const Cells& cells, const Execution& execution);

} // namespace surfadapt::api
