#pragma once

#include "Core/Remesh/Gate/Workspace.h"
#include "Core/Surface/FacetSurface.h"
#include "Shapes.h"

namespace surfadapt
{

TriangleSoup SoupOf(std::vector<Vec3> points, std::vector<Id> corners);

/// A small mesh as the one submesh of a round, to try an operator on. The surface is its facets.
struct Workbench
{
  explicit Workbench(
    TriangleSoup soup, double size = 1, double featureAngle = 45, double deviation = 0);

  /// These throw if there is none.
  VertexId VertexAt(const Vec3& position) const;
  HalfEdgeId EdgeBetween(const Vec3& from, const Vec3& to) const;

  bool HasEdge(const Vec3& a, const Vec3& b) const;
  Id TriangleCount() const;
  Id CopiesAt(const Vec3& position) const;
  double Area() const;
  double WorstQuality() const;

  /// Checks the invariants, and that each stored score is the triangle's own.
  void ExpectSound() const;

  SurfaceMesh source;
  FacetSurface surface;
  MetricField metric;
  RemeshContext context;
  WorkMesh whole;
  Workspace work;
  Submesh& mesh = work.mesh;
};

/// Triangles around one point of the plane z = 0, out to a regular polygon of radius 1 that starts
/// at (1, 0).
TriangleSoup Wheel(Id spokes, const Vec3& centre);

/// Unit squares that stand on the z axis like the pages of a book.
TriangleSoup Fins(Id pages, Id cells);

} // namespace surfadapt
