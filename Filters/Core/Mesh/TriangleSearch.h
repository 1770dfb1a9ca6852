#pragma once

#include "Core/Base/NearestSearch.h"
#include "Core/Base/Triangle.h"
#include "Core/Mesh/TriangleView.h"

#include <utility>

namespace surfadapt
{

/// Finds the nearest of a mesh's triangles, and of some more that are numbered after those.
class TriangleSearch
{
public:
  /// The mesh's points and corners outlive this.
  TriangleSearch(
    const TriangleView& mesh, std::vector<TriangleCorners> more, const Execution& execution)
    : own(mesh)
    , others(std::move(more))
    , search(execution.Map(
               own.TriangleCount() + Count(others), [&](Id t) { return BoundsOf(CornersAt(t)); }),
        {}, execution)
  {
  }

  Triangle operator[](Id t) const
  {
    const auto [a, b, c] = CornersAt(t);
    return { a, b, c };
  }

  NearestSearch::Hit Nearest(
    const Vec3& p, double reach = std::numeric_limits<double>::infinity()) const
  {
    return search.Find(p, reach, [&](Id t) { return std::sqrt((*this)[t].SquaredDistance(p)); });
  }

private:
  TriangleCorners CornersAt(Id t) const
  {
    return t < own.TriangleCount() ? own[t] : others[t - own.TriangleCount()];
  }

  TriangleView own;
  std::vector<TriangleCorners> others;
  NearestSearch search;
};

} // namespace surfadapt
