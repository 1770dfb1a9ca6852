#pragma once

#include "Core/Metric/Gaps.h"

#include <optional>

namespace surfadapt
{

/// Turns gaps into sizes, and samples a long edge or triangle as finely as its gaps vary. Safe to
/// use from several threads.
class GapSampler
{
public:
  /// Sizes stay between the two. The mesh outlives this. All ranks call it.
  GapSampler(const SurfaceMesh& surface, double cellsAcross, double smallest, double largest,
    const Execution& execution);

  /// The size at a point; the largest if it has no gap. A wall across it that could not find
  /// the gap by itself gets a source.
  double AtPoint(Id p, std::vector<SizeSource>& sources) const;

  /// Over the triangle, and over the walls across from it.
  void SampleTriangle(Id t, std::vector<SizeSource>& sources) const;

  /// Over the narrow faces and slits along one of this rank's sides of curves.
  Id SideCount() const { return Count(curves.OwnSides()); }
  void SampleSide(Id i, std::vector<SizeSource>& sources) const;

private:
  double SizeOf(const Gap& gap) const { return std::clamp(gap.width / cells, minSize, maxSize); }

  /// The one gap that stands for the samples over a part of that length, or none if it has to be
  /// halved.
  template <std::size_t Samples>
  std::optional<Gap> Settled(const std::array<Gap, Samples>& gaps, double length) const;

  const SurfaceMesh& mesh;
  double cells;
  double minSize;
  double maxSize;
  WallGaps walls;
  CurveGaps curves;
};

} // namespace surfadapt
