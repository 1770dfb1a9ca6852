#pragma once

#include "Core/Base/NearestSearch.h"
#include "Core/Base/Tensor.h"
#include "Core/Mesh/TriangleView.h"

namespace surfadapt
{

/// A metric that holds all over a triangle, which may be a segment or a point.
struct SizeSource
{
  TriangleCorners corners;
  Tensor metric;
};

/// The sizes of sources, growing with the distance from them. Safe to query from several threads.
class GradedSizes
{
public:
  /// A size grows by `growth` times the distance.
  GradedSizes(std::vector<SizeSource> list, double growth, const Execution& execution);

  /// The metric, or a finer one where a source asks for that.
  Tensor Bound(const Vec3& position, const Tensor& metric) const;

private:
  std::vector<SizeSource> sources;
  double slope;
  /// How far away a size of zero would have grown to each source's smallest.
  std::vector<double> offsets;
  NearestSearch search;
};

} // namespace surfadapt
