#pragma once

#include "Core/Base/Groups.h"
#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

// The features that topology and angles give (Castro-Diaz, RR-2462, section 4.2). The angle is in
// radians; 0 ignores angles.

/// For a mesh that has its sides of seams.
bool IsSeam(const SurfaceMesh& mesh, Id halfEdge);

/// Sets the edge flags of a clean mesh.
void FindCurves(SurfaceMesh& mesh, double featureAngle, const Execution& execution);

/// Sets the fans, the sectors and the point flags from the edge flags.
void FindCorners(SurfaceMesh& mesh, double featureAngle, const Execution& execution);

/// Adds the creases between the chosen points, and the corners at them, that another angle gives.
void AddFeaturesAt(
  SurfaceMesh& mesh, const std::vector<bool>& isChosen, double angle, const Execution& execution);

/// The curve edges at each point. An *end* is an edge seen from one of its points: ends 2e and
/// 2e + 1 are the start and the finish of the canonical half-edge of curve edge e.
class CurveEnds
{
public:
  CurveEnds(const SurfaceMesh& surface, const Execution& execution);

  Id EndCount() const { return 2 * Count(halfEdges); }
  IdRange AtPoint(Id p) const { return byPoint[p]; }
  /// The sharp ends at a point, or all if none is sharp: a lesser curve that joins a sharp one does
  /// not interrupt it.
  std::vector<Id> DominantEnds(Id p) const;
  Id HalfEdge(Id end) const { return halfEdges[end / 2]; }
  Id Point(Id end) const
  {
    return mesh.corners[end % 2 == 0 ? HalfEdge(end) : Next(HalfEdge(end))];
  }
  static Id Opposite(Id end) { return end ^ 1; }
  /// From the end's point to the edge's other point.
  Vec3 EdgeVector(Id end) const
  {
    return mesh.points[Point(Opposite(end))] - mesh.points[Point(end)];
  }
  /// The angle by which a path turns that arrives along one end and leaves along the other.
  double Turn(Id end, Id otherEnd) const;

  /// Calls visit(halfEdge, corner) for each triangle on the end's edge, with its corner at the
  /// end's point.
  template <typename Visit>
  void ForEachSide(Id end, Visit&& visit) const
  {
    ForEachSibling(mesh.siblings, HalfEdge(end),
      [&](Id h) { visit(h, mesh.corners[h] == Point(end) ? h : Next(h)); });
  }

private:
  const SurfaceMesh& mesh;
  std::vector<Id> halfEdges;
  Groups byPoint;
};

} // namespace surfadapt
