#include "Core/Remesh/Control/Defeaturing.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Mesh/Features.h"
#include "Core/Mesh/Rings.h"
#include "Core/Metric/TensorFunctions.h"
#include "Core/Recognition/AccidentalCreases.h"
#include "Core/Remesh/Tuning.h"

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
  return RelativeLength(metric, h) < tuning::UnitShortest;
}

/// Curves that touch each other.
struct CurveNetwork
{
  Id edges = 0;
  Id points = 0;
  Eigen::AlignedBox3d box;
  /// The widest that it may be as a flaw.
  double maxWidth = std::numeric_limits<double>::infinity();
  bool hasOnlyCreases = true;
  bool hasOnlyShortEdges = true;
  bool hasKnifeEdge = false;
  bool hasLooseEnd = false;
  bool bordersFace = false;
};

/// The creases around a real feature close up, and those that fade out are long. In a scan, a small
/// network that does not, or that has a pleat, is a flaw. Elsewhere only a few short edges are.
bool IsNoise(const CurveNetwork& network, bool isScan)
{
  const bool isScratch = network.hasOnlyShortEdges && !network.hasKnifeEdge &&
    network.edges <= tuning::SpuriousEdges && network.edges < network.points;
  const bool isFlaw = isScan && !network.bordersFace &&
    (network.hasLooseEnd || network.hasKnifeEdge) &&
    network.box.diagonal().norm() < network.maxWidth;
  return network.hasOnlyCreases && (isScratch || isFlaw);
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
  const bool isScan = MayBeScan(mesh, execution);

  std::vector<CurveNetwork> networks(count);
  for (Id end = 0; end < ends.EndCount(); ++end)
  {
    CurveNetwork& network = networks[networkOf[end / 2]];
    const Id h = ends.HalfEdge(end);
    const IdRange here = ends.AtPoint(ends.Point(end));
    network.edges += end % 2;
    network.points += here[0] == end ? 1 : 0;
    network.box.extend(mesh.points[ends.Point(end)]);
    const double size = mesh.EdgeVector(h).norm() / RelativeLength(metric, h);
    network.maxWidth = std::min(
      { network.maxWidth, tuning::AccidentLength * size, tuning::WidestFlaw * mesh.diagonal });
    network.hasOnlyCreases &= mesh.edgeFlags[h] == edge::Crease;
    network.hasOnlyShortEdges &= IsShort(metric, h);
    network.hasKnifeEdge |= IsKnifeEdge(mesh, h);
    network.hasLooseEnd |= Count(here) == 1;
    network.bordersFace |=
      mesh.faces.Under(TriangleOf(end % 2 == 0 ? h : mesh.siblings[h])) != nullptr;
  }
  std::vector<Id> found;
  for (Id e = 0; e < count; ++e)
  {
    if (IsNoise(networks[networkOf[e]], isScan))
    {
      found.push_back(ends.HalfEdge(2 * e));
    }
  }
  return found;
}

/// The creases around the slivers that are folded back under both their neighbours.
std::vector<Id> FindPleats(
  const SurfaceMesh& mesh, const MetricField& metric, const Execution& execution)
{
  const auto isPleat = [&](Id t)
  {
    Id folds = 0;
    for (Id h = 3 * t; h < 3 * t + 3; ++h)
    {
      const bool isFold = mesh.edgeFlags[h] == edge::Crease &&
        mesh.DihedralAngle(h) > 2 * std::acos(tuning::FoldCosine) &&
        mesh.HeightOver(h) * RelativeLength(metric, h) <
          tuning::NegligibleEdge * mesh.EdgeVector(h).norm();
      folds += isFold ? 1 : 0;
    }
    return folds >= 2;
  };
  std::vector<Id> creases;
  for (const Id t : execution.Select(mesh.TriangleCount(), isPleat))
  {
    for (Id h = 3 * t; h < 3 * t + 3; ++h)
    {
      if (mesh.edgeFlags[h] == edge::Crease)
      {
        creases.push_back(h);
      }
    }
  }
  return creases;
}

/// Whether a tip is one point high, and no cone.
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
    steepness(first, Count(rings.Members())) < tuning::SpikeSteepness * steepness(0, first);
}

} // namespace

void Defeature(
  SurfaceMesh& mesh, const MetricField& metric, double featureAngle, const Execution& execution)
{
  const auto isBelowSize = [&](Id h)
  {
    return RelativeLength(metric, h) <
      (IsKnifeEdge(mesh, h) ? tuning::UnitShortest : tuning::AccidentLength);
  };
  DropCreases(mesh,
    execution.SelectFrom(FindAccidentalCreases(mesh, featureAngle, execution), isBelowSize),
    featureAngle, execution);
  if (!mesh.faces.IsEmpty() && !mesh.faces.isExport)
  {
    DropCreases(mesh, FindPleats(mesh, metric, execution), featureAngle, execution);
  }
  // Without the accidents, what is left of a network falls apart.
  DropCreases(mesh, FindSpuriousCreases(mesh, metric, execution), featureAngle, execution);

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
