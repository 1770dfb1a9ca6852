#pragma once

#include "Core/Base/Types.h"

namespace surfadapt
{

/// The points of several pieces in one numbering, and the edges of their cells.
struct PiecePoints
{
  std::vector<Vec3> positions;
  std::vector<Id> pieces;
  /// All the same if there are none.
  std::vector<std::int64_t> globalIds;
  std::vector<std::pair<Id, Id>> edges;
};

/// For each point, the first of those that are the same point of the whole. They have one position
/// and global id, and no two are in one piece.
std::vector<Id> FirstOfSharedPoints(const PiecePoints& points);

} // namespace surfadapt
