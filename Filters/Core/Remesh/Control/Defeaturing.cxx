#include "Core/Remesh/Control/Defeaturing.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Mesh/Features.h"
#include "Core/Mesh/Rings.h"
#include "Core/Metric/TensorFunctions.h"
#include "Core/Recognition/AccidentalCreases.h"

namespace surfadapt
{
namespace
{

/// In the smallest of the wanted sizes.
double RelativeLength(const MetricField& metric, Id h)
{
  const SurfaceMesh& mesh = metric.Mesh();
  return std::sqrt(LargestEigenvalue(metric.AtPoint(mesh.corners[h]))) * mesh.EdgeVector(h).norm();
}

/// Whether an edge is well below the wanted size in every direction. Those that a remeshing leaves
/// are not, so to repeat it wears no crease away.
bool IsShort(const MetricField& metric, Id h)
{
  return RelativeLength(metric, h) < 0.7;
}

/// The half-edges that stand for the edges of the creases to drop.
std::vector<Id> FindSpuriousCreases(
  const SurfaceMesh& mesh, const MetricField& metric, const Execution& execution)
{
  const CurveEnds ends(mesh, execution);
  const Id count = ends.EndCount() / 2;
  DisjointSets sets(count);
  for (Id end = 0; end < ends.EndCount(); ++end)
  {
    sets.Join(end / 2, ends.AtPoint(ends.Point(end))[0] / 2);
  }
  const std::vector<Id> networkOf = sets.Roots();
  std::vector<Id> edges(count, 0);
  std::vector<Id> points(count, 0);
  std::vector<bool> matters(count, false);
  for (Id end = 0; end < ends.EndCount(); ++end)
  {
    const Id network = networkOf[end / 2];
    const Id h = ends.HalfEdge(end);
    edges[network] += end % 2;
    points[network] += ends.AtPoint(ends.Point(end))[0] == end ? 1 : 0;
    // A smooth surface cannot stand in for a knife edge.
    matters[network] = matters[network] || mesh.edgeFlags[h] != edge::Crease ||
      !IsShort(metric, h) ||
      AngleBetween(mesh.AreaVector(TriangleOf(h)), mesh.AreaVector(TriangleOf(mesh.siblings[h]))) >
        Radians(100);
  }
  std::vector<Id> found;
  for (Id e = 0; e < count; ++e)
  {
    const Id network = networkOf[e];
    if (!matters[network] && edges[network] <= 6 && edges[network] < points[network])
    {
      found.push_back(ends.HalfEdge(2 * e));
    }
  }
  return found;
}

/// On a cone the second ring falls away as steeply as the first.
bool IsSpike(const SurfaceMesh& mesh, const MetricField& metric, Id p, Rings& rings)
{
  bool isSmall = mesh.fans.nextAtPoint[p] == p;
  mesh.ForEachCorner(mesh.fans, p, [&](Id h) { isSmall = isSmall && IsShort(metric, h); });
  if (!isSmall)
  {
    return false;
  }
  rings.Start(p);
  rings.Grow([](Id) { return true; });
  const auto steepness = [&](Id begin, Id end)
  {
    Vec3 sum = Vec3::Zero();
    for (Id i = begin; i < end; ++i)
    {
      sum +=
        (mesh.Position(mesh.fans.firstCorner[rings.Members()[i]]) - mesh.points[p]).normalized();
    }
    return std::abs(sum.dot(AreaWeightedNormal(mesh, p))) / (end - begin);
  };
  const Id first = rings.FirstRingSize();
  return Count(rings.Members()) > first &&
    steepness(first, Count(rings.Members())) < 0.8 * steepness(0, first);
}

} // namespace

void Defeature(SurfaceMesh& mesh, const MetricField& metric, bool followsCurvature,
  double featureAngle, const Execution& execution)
{
  std::vector<Id> spurious = FindSpuriousCreases(mesh, metric, execution);
  for (const Id h : FindAccidentalCreases(mesh, featureAngle, execution))
  {
    // Such a metric has sizes for the bend in the crease's stead, and leaves room for the crease
    // itself only where it cuts the edge in three or more.
    if (followsCurvature ? RelativeLength(metric, h) < 2.5 : IsShort(metric, h))
    {
      spurious.push_back(h);
    }
  }
  DropCreases(mesh, spurious, featureAngle, execution);
  Rings rings(mesh, mesh.fans);
  for (const Id p :
    execution.Select(Count(mesh.points), [&](Id p) { return mesh.PointHas(p, point::ConeTip); }))
  {
    if (IsSpike(mesh, metric, p, rings))
    {
      mesh.pointFlags[p].Clear(point::ConeTip);
    }
  }
}

} // namespace surfadapt
