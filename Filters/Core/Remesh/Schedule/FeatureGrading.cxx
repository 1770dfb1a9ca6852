#include "Core/Remesh/Schedule/FeatureGrading.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Metric/TensorFunctions.h"
#include "Core/Remesh/Schedule/FieldTriangle.h"
#include "Core/Remesh/Schedule/SharpCorners.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{
namespace
{

/// In a narrow strip, slivers that point opposite ways lie side by side. Those on one short edge
/// fan out from it, or have good neighbours.
bool IsInStrip(const WorkMesh& mesh, TriangleId t)
{
  const HalfEdgeId tip = FieldTriangle(mesh, t).sharpest;
  const auto pointsBack = [&](HalfEdgeId h)
  {
    const FieldTriangle beside(mesh, TriangleOf(mesh.siblings[h]));
    return mesh.IsInner(h) && beside.smallestAngle < tuning::SliverAngle &&
      mesh.FromId(beside.sharpest) != mesh.FromId(tip);
  };
  return pointsBack(tip) || pointsBack(Previous(tip));
}

/// For each vertex, the length of the strip of slivers that it is on, or 0.
IndexedVector<VertexId, double> StripLengths(
  const WorkMesh& mesh, const std::vector<TriangleId>& slivers)
{
  DisjointSets strips(Count(mesh.vertices));
  IndexedVector<VertexId, double> lengths(mesh.vertices.size(), 0.0);
  for (const TriangleId t : slivers)
  {
    if (IsInStrip(mesh, t))
    {
      const HalfEdgeId h = HalfEdgeOf(t, 0);
      strips.Join(mesh.FromId(h).Value(), mesh.ToId(h).Value());
      strips.Join(mesh.FromId(h).Value(), mesh.ApexId(h).Value());
      lengths[mesh.FromId(h)] += FieldTriangle(mesh, t).longestSide / 2;
    }
  }
  const std::vector<Id> stripOf = strips.Roots();
  std::vector<double> totals(stripOf.size(), 0.0);
  for (const VertexId v : mesh.Vertices())
  {
    totals[stripOf[v.Value()]] += lengths[v];
  }
  for (const VertexId v : mesh.Vertices())
  {
    lengths[v] = totals[stripOf[v.Value()]];
  }
  return lengths;
}

/// For each vertex, the smallest factor that is worth its triangles if no angle is demanded.
IndexedVector<VertexId, double> WorthwhileFactors(const WorkMesh& mesh,
  const std::vector<TriangleId>& slivers, const IndexedVector<TriangleId, bool>& isInCorner)
{
  IndexedVector<VertexId, double> factors = StripLengths(mesh, slivers);
  for (double& factor : factors)
  {
    factor = std::min(tuning::FinestStrip, factor / tuning::EdgesOfShortStrip);
  }
  // To refine at the wide end of a sharp corner would cut its one sliver into many.
  for (const TriangleId t : slivers)
  {
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      mesh.ForEachCopy(
        mesh.FromId(h), [&](VertexId v) { factors[v] = isInCorner[t] ? 1 : factors[v]; });
    }
  }
  return factors;
}

} // namespace

double GradingOptions::SliverAngle() const
{
  return minimumAngle > 0 ? minimumAngle : tuning::SliverAngle;
}

bool IsSliver(const WorkMesh& mesh, TriangleId t, const GradingOptions& options)
{
  return mesh.scores[t].quality < tuning::GoodQuality && !mesh.IsPreserved(t) &&
    FieldTriangle(mesh, t).smallestAngle < options.SliverAngle();
}

Grading RequestGrading(const WorkMesh& mesh, const RemeshContext& context,
  const GradingOptions& options, const Execution& execution)
{
  const bool isBound = options.minimumAngle > 0;

  const std::vector<TriangleId> slivers =
    SelectOf(mesh.Triangles(), execution, [&](TriangleId t) { return IsSliver(mesh, t, options); });
  if (slivers.empty())
  {
    return {};
  }
  const IndexedVector<TriangleId, bool> isInCorner =
    FindSliversInCorners(mesh, options.SliverAngle());
  const IndexedVector<VertexId, double> floors = isBound
    ? IndexedVector<VertexId, double>(mesh.vertices.size(), 0.0)
    : WorthwhileFactors(mesh, slivers, isInCorner);
  const auto isLongAndFixed = [&](HalfEdgeId h)
  { return mesh.Has(h, halfedge::Preserved) && context.Length(mesh, h) > tuning::UnitLongest; };
  Grading grading;
  for (const TriangleId t : slivers)
  {
    if (isInCorner[t] || AnySide(t, isLongAndFixed))
    {
      continue;
    }
    const FieldTriangle shape(mesh, t);
    const VertexId v = mesh.FromId(shape.bluntest);
    const Vertex& vertex = mesh.vertices[v];
    grading.sliver = vertex.position;
    const double smaller = tuning::SmallerSize * vertex.SizeFactor();
    // A sliver that is as high as its size is no feature's fault, but any change may mend it.
    const double wanted = std::min(tuning::SizeOverHeight * shape.height, isBound ? smaller : 1);
    const double allowed =
      options.minimumSize * vertex.SizeFactor() * std::sqrt(LargestEigenvalue(vertex.metric));
    if (const double factor = std::max({ wanted, allowed, floors[v], tuning::FinestFactor });
        factor <= smaller)
    {
      grading.requests.push_back({ factor, v });
    }
  }
  return grading;
}

} // namespace surfadapt
