#pragma once

#include "Core/Api/PolyMesh.h"
#include "Core/Api/Stencils.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt::api
{

/// The polygons of a block's output, in which unselected polygons are whole again.
struct KeptPolygons
{
  /// For each polygon, the first of the mesh's triangles that it is made of.
  std::vector<Id> triangles;
  Cells cells;
};

/// `triangleCells` has the block's cell for each triangle. None if all stay triangles.
std::optional<KeptPolygons> RestorePolygons(const PolyMesh& block, const Stencils& stencils,
  const MappedMesh& mapped, const std::vector<Id>& triangleCells);

} // namespace surfadapt::api
