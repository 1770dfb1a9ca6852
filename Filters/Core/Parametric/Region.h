#pragma once

#include "Core/Parametric/Slabs.h"

#include <optional>

namespace surfadapt::parametric
{

/// The part of a domain that is meshed.
class Region
{
public:
  /// The whole domain.
  explicit Region(const Box& domain);
  /// What an odd number of loops surround. The segments run either way, form closed loops, and
  /// meet only at equal ends.
  explicit Region(const std::vector<UvSegment>& loops);
  /// The same for loops that the mesh follows only roughly, within the given bounds.
  Region(std::vector<UvSegment> loops, const Box& meshBounds, double cellMargin);

  /// Each has the region on its left.
  const std::vector<UvSegment>& Segments() const { return segments; }
  const Box& Bounds() const { return bounds; }
  /// How far beyond the loops the mesh may reach, as a fraction of a cell of the quadtree.
  double Margin() const { return margin; }
  bool IsWhole() const { return isWhole; }

  bool Contains(const Vec2& uv) const;
  /// A point of the boundary in the box, if there is one.
  std::optional<Vec2> BoundaryPointIn(const Box& box) const;

private:
  static constexpr double RoundingMargin = 1e-6;

  std::vector<UvSegment> segments;
  Box bounds;
  double margin = RoundingMargin;
  Slabs rows;
  bool isWhole = false;
};

/// Anticlockwise.
std::vector<Vec2> CornersOf(const Box& box);

} // namespace surfadapt::parametric
