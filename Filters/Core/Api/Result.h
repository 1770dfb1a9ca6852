#pragma once

#include "Core/Api/PolyMesh.h"

namespace surfadapt::api
{

/// What became of the input's mesh.
enum class MeshChange
{
  /// It had no polygon with an area, so every block is empty.
  Emptied,
  /// The filter only added arrays. The one block shares the input's points, cells and other arrays.
  Unchanged,
  /// The points are Float32 or Float64. Vertices, lines and polygons are Int32 tuples of 1, 2
  /// and 3, but polygons have offsets if some outside a selection have more corners.
  Rebuilt
};

/// What to tell the user of a std::bad_alloc.
constexpr const char* NoMemoryMessage =
  "There is not enough memory for this job. Ask for fewer triangles, or free some.";

struct Result
{
  /// One for each block of the input.
  std::vector<PolyMesh> blocks;
  MeshChange change = MeshChange::Rebuilt;
  std::vector<std::string> warnings;
};

} // namespace surfadapt::api
