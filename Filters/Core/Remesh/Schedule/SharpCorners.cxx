#include "Core/Remesh/Schedule/SharpCorners.h"

#include "Core/Remesh/Schedule/FieldTriangle.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{
namespace
{

void MarkFromCorner(
  const WorkMesh& mesh, HalfEdgeId corner, double angle, IndexedVector<TriangleId, bool>& marks)
{
  const Vertex& tip = mesh.From(corner);
  const auto squaredDistance = [&](const Vertex& v)
  { return tip.metric.SquaredLength(v.position - tip.position); };
  // Other features may keep the triangles at the tip below its size.
  const double squaredReach =
    std::min(1.0, std::max(squaredDistance(mesh.To(corner)), squaredDistance(mesh.Apex(corner)))) /
    Square(tuning::RefinementSlope);
  std::vector<TriangleId> open = { TriangleOf(corner) };
  marks[open[0]] = true;
  while (!open.empty())
  {
    const TriangleId t = open.back();
    open.pop_back();
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      const TriangleId next = TriangleOf(mesh.siblings[h]);
      if (mesh.IsInner(h) && !marks[next] && (!tip.IsOnCurve() || mesh.LiesBetweenCurves(next)) &&
        std::min(squaredDistance(mesh.From(h)), squaredDistance(mesh.To(h))) < squaredReach &&
        FieldTriangle(mesh, next).smallestAngle < angle)
      {
        marks[next] = true;
        open.push_back(next);
      }
    }
  }
}

} // namespace

IndexedVector<TriangleId, bool> FindSliversInCorners(const WorkMesh& mesh, double angle)
{
  IndexedVector<VertexId, double> sums(mesh.vertices.size(), 0.0);
  std::vector<HalfEdgeId> corners;
  for (const HalfEdgeId h : mesh.HalfEdges())
  {
    if (mesh.From(h).Is(vertex::Pinned))
    {
      sums[mesh.FromId(h)] += FieldTriangle(mesh, TriangleOf(h)).angles[SideOf(h)];
      corners.push_back(h);
    }
  }
  IndexedVector<TriangleId, bool> marks(mesh.scores.size(), false);
  for (const HalfEdgeId corner : corners)
  {
    // With fewer, the triangles around a tip would count as folded.
    constexpr double FewestAroundTip = 6;
    if (sums[mesh.FromId(corner)] < angle * (mesh.From(corner).IsOnCurve() ? 1 : FewestAroundTip))
    {
      MarkFromCorner(mesh, corner, angle, marks);
    }
  }
  return marks;
}

} // namespace surfadapt
