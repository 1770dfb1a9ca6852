#include "Core/Recognition/AccidentalCreases.h"

#include "Core/Mesh/Features.h"
#include "Core/Recognition/Chains.h"
#include "Core/Recognition/SharedFaces.h"

#include <array>

namespace surfadapt
{
namespace
{

/// The median dihedral angle of the six edges nearest to one on a side, whichever side is smoother.
double AmbientAngle(const SurfaceMesh& mesh, Id h)
{
  double minimum = Pi;
  for (const Id side : { h, mesh.siblings[h] })
  {
    std::array<double, 6> angles{};
    Id count = 0;
    for (const Id near : { Next(side), Previous(side) })
    {
      for (const Id any : { near, Next(mesh.siblings[near]), Previous(mesh.siblings[near]) })
      {
        angles[count++] = mesh.DihedralAngle(any);
      }
    }
    std::sort(angles.begin(), angles.end());
    minimum = std::min(minimum, (angles[2] + angles[3]) / 2);
  }
  return minimum;
}

/// Whether the surface is so smooth on one side that the edge is no mere tail of its roughness.
bool StandsOut(const SurfaceMesh& mesh, Id h)
{
  constexpr double Contrast = 16;
  return mesh.faces.Under(TriangleOf(h)) != nullptr ||
    mesh.faces.Under(TriangleOf(mesh.siblings[h])) != nullptr ||
    mesh.DihedralAngle(h) > Contrast * AmbientAngle(mesh, h);
}

} // namespace

bool MayBeScan(const SurfaceMesh& mesh, const Execution& execution)
{
  // In a model of a few hundred polygons, every one was put there by hand.
  constexpr double MinTriangles = 2000;
  return !mesh.faces.IsEmpty() && !mesh.faces.isExport &&
    SumOverTriangles(mesh, execution, [](Id) { return 1; }) >= MinTriangles;
}

std::vector<Id> FindAccidentalCreases(
  const SurfaceMesh& mesh, double featureAngle, const Execution& execution)
{
  if (!MayBeScan(mesh, execution))
  {
    return {};
  }
  const std::vector<Id> edges = execution.Select(
    Count(mesh.corners), [&](Id h) { return mesh.siblings[h] < h && mesh.Has(h, edge::Crease); });
  const Chains chains(mesh, edges, featureAngle);
  const std::vector<Id> votes =
    execution.Map(Count(edges), [&](Id e) { return StandsOut(mesh, edges[e]) ? 1 : -1; });
  std::vector<Id> totals(edges.size(), 0);
  std::vector<double> lengths(edges.size(), 0);
  for (Id e = 0; e < Count(edges); ++e)
  {
    totals[chains.ofEdge[e]] += votes[e];
    lengths[chains.ofEdge[e]] += mesh.EdgeVector(edges[e]).norm();
  }
  // Accidents do not line up so far, and longer edges are those of a coarse model, not of a scan.
  constexpr Id MaxEdges = 8;
  constexpr double MaxEdgeLength = 0.025;
  std::vector<Id> accidents;
  for (Id e = 0; e < Count(edges); ++e)
  {
    const Id chain = chains.ofEdge[e];
    if (totals[chain] <= 0 && chains.sizes[chain] <= MaxEdges &&
      lengths[chain] < chains.sizes[chain] * MaxEdgeLength * mesh.diagonal &&
      !mesh.Has(edges[e], edge::Line))
    {
      accidents.push_back(edges[e]);
    }
  }
  return accidents;
}

void DropCreases(
  SurfaceMesh& mesh, const std::vector<Id>& edges, double featureAngle, const Execution& execution)
{
  if (!mesh.sharing.communicator->Any(!edges.empty()))
  {
    return;
  }
  const std::vector<EdgeFlags> before = mesh.edgeFlags;
  for (const Id h : edges)
  {
    mesh.edgeFlags[h].Clear(edge::Crease);
    mesh.edgeFlags[mesh.siblings[h]].Clear(edge::Crease);
  }
  AgreeOnCreases(mesh);
  for (const Id h :
    execution.Select(Count(before), [&](Id any) { return before[any] != mesh.edgeFlags[any]; }))
  {
    mesh.pointFlags[mesh.corners[h]] &= point::Fixed;
  }
  FindCorners(mesh, featureAngle, execution);
}

} // namespace surfadapt
