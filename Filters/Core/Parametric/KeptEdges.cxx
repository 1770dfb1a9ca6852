#include "Core/Parametric/KeptEdges.h"

#include "Core/Base/Errors.h"
#include "Core/Mesh/PointMerging.h"
#include "Core/Parametric/CurveOnSurface.h"

#include <map>

namespace surfadapt::parametric
{
namespace
{

struct KeptEdge
{
  CurveOnSurface curve;
  /// Wide enough for curves that are each within the tolerance of a seam.
  double gap;
};

/// Without those that are a point in space, as on a pole.
std::vector<KeptEdge> KeptEdgesOf(
  const std::vector<Patch>& patches, const std::vector<double>& tolerances)
{
  std::vector<KeptEdge> edges;
  for (Id p = 0; p < Count(patches); ++p)
  {
    for (const UvSegment& segment : patches[p].region.Segments())
    {
      const KeptEdge edge{ { patches[p].surface, segment.from, segment.to }, 4 * tolerances[p] };
      if (segment.isKept && !IsPoint(edge.curve, edge.gap))
      {
        edges.push_back(edge);
      }
    }
  }
  return edges;
}

/// A curve that cannot be followed gives no error.
bool AreOneCurve(const KeptEdge& a, const KeptEdge& b)
{
  const double gap = std::max(a.gap, b.gap);
  const CurveOnSurface back = b.curve.Part(1, 0);
  return AreInStep(a.curve, b.curve, gap) || AreInStep(a.curve, back, gap) ||
    !(b.curve.NearestTo(a.curve.PointAt(0.5)).distance > gap);
}

[[noreturn]] void ThrowShut(const KeptEdge& edge, const char* fault)
{
  throw InputError("The Boundary's edge from ", Describe(edge.curve.from), " to ",
    Describe(edge.curve.to), fault,
    " on the surface. Give it more points, or turn on DivideBoundary.");
}

} // namespace

void RefuseShutOpenings(const std::vector<Patch>& patches, const std::vector<double>& tolerances)
{
  const std::vector<KeptEdge> edges = KeptEdgesOf(patches, tolerances);
  std::vector<Vec3> ends;
  for (const KeptEdge& edge : edges)
  {
    ends.insert(ends.end(), { edge.curve.PointAt(0), edge.curve.PointAt(1) });
  }
  std::vector<Id> all(ends.size());
  std::iota(all.begin(), all.end(), 0);
  DisjointSets locations(Count(ends));
  JoinNearPoints(ends, all, *std::min_element(tolerances.begin(), tolerances.end()), locations);
  std::map<std::pair<Id, Id>, Id> firstBetween;
  for (Id i = 0; i < Count(edges); ++i)
  {
    if ((ends[2 * i] - ends[2 * i + 1]).norm() <= edges[i].gap / 4)
    {
      ThrowShut(edges[i], " ends where it starts");
    }
    const Id from = locations.Find(2 * i);
    const Id to = locations.Find(2 * i + 1);
    const auto [first, isNew] = firstBetween.try_emplace(std::minmax(from, to), i);
    if (!isNew && from != to && !AreOneCurve(edges[first->second], edges[i]))
    {
      ThrowShut(edges[i], " has the same ends as another");
    }
  }
}

} // namespace surfadapt::parametric
