#pragma once

#include "Core/Base/Types.h"

#include <limits>

namespace surfadapt
{

/// One piece of a line cell.
struct Segment
{
  Id from;
  Id to;
  Id cell;
  /// Where two segments with different labels meet, their curve has a corner.
  Id label = 0;
};

/// One point of a vertex cell.
struct Marker
{
  Id point;
  Id cell;
};

/// A surface as the user gave it: any defect is allowed but an index out of range.
struct TriangleSoup
{
  std::vector<Vec3> points;
  /// For messages: the numbers by which the user knows the points. Empty if they are the indices.
  std::vector<std::int64_t> pointNumbers;
  /// Three points for each triangle.
  std::vector<Id> corners;
  /// For each triangle, the user's cell that it is a part of.
  std::vector<Id> cells;
  /// For each triangle, its subdomain. Empty if there is one.
  std::vector<Id> labels;
  std::vector<Segment> segments;
  std::vector<Marker> markers;
  std::vector<Id> fixedPoints;
  /// The relative rounding of the type in which the user keeps the coordinates.
  double epsilon = std::numeric_limits<double>::epsilon();
};

} // namespace surfadapt
