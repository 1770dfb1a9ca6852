#include "Core/Metric/Soundness.h"

#include "Core/Mesh/HalfEdges.h"
#include "Core/Mesh/OwnTriangles.h"
#include "Core/Mesh/SelfIntersections.h"

namespace surfadapt
{
namespace
{

double SmallestAngleInDegrees(const SurfaceMesh& mesh, Id t)
{
  double smallest = Pi;
  for (Id h = 3 * t; h < 3 * t + 3; ++h)
  {
    smallest = std::min(smallest, AngleBetween(mesh.EdgeVector(h), -mesh.EdgeVector(Previous(h))));
  }
  return smallest / Radians(1);
}

/// Each triangle on an edge counts its fraction of it, so that pieces add up.
double CountEdges(const SurfaceMesh& mesh, EdgeFlags kind, const Execution& execution)
{
  const auto fractions = [&](Id t)
  {
    double sum = 0;
    for (Id h = 3 * t; h < 3 * t + 3; ++h)
    {
      sum += mesh.Has(h, kind) ? 1.0 / SiblingCount(mesh.siblings, h) : 0;
    }
    return sum;
  };
  return std::round(SumOverTriangles(mesh, execution, fractions));
}

} // namespace

QualityReport AssessSoundness(
  const SurfaceMesh& mesh, const Repairs& repairs, const Execution& execution)
{
  const Communicator& communicator = *mesh.sharing.communicator;
  const std::vector<Id> own = OwnTriangles(mesh, execution);
  const NamedValues angles{ "SmallestAngle", 1,
    execution.Map(mesh.TriangleCount(), [&](Id t) { return SmallestAngleInDegrees(mesh, t); }) };
  const double smallest = execution.Reduce(
    Count(own), 180.0, [&](Id i) { return angles.values[own[i]]; },
    [](double a, double b) { return std::min(a, b); });

  const std::vector<Id> corners = CornersOf(mesh.corners, own, execution);
  const SelfIntersections found =
    FindSelfIntersections({ mesh.points, corners }, communicator, execution);
  NamedValues crossing = NamedValues::Zeros("SelfIntersecting", 1, mesh.TriangleCount());
  crossing.isLabel = true;
  for (const Id i : found.triangles)
  {
    crossing.values[own[i]] = 1;
  }
  const auto single = [](const char* name, auto value) {
    return NamedValues{ name, 1, { static_cast<double>(value) } };
  };
  return { { angles, crossing },
    { single("SmallestAngle", -communicator.Max(-smallest)),
      single("NumberOfSelfIntersections", found.pairCount),
      single("NumberOfBoundaryEdges", CountEdges(mesh, edge::Boundary, execution)),
      single("NumberOfNonManifoldEdges", CountEdges(mesh, edge::NonManifold, execution)),
      single("NumberOfDegenerateTriangles", repairs.degenerateTriangles),
      single("NumberOfRepeatedTriangles", repairs.repeatedTriangles),
      single("NumberOfTJunctions", repairs.tJunctions),
      single("NumberOfFlippedTriangles", repairs.flippedTriangles) } };
}

} // namespace surfadapt
