#pragma once

#include "Core/Mesh/PeriodicFaces.h"

#include <map>

namespace surfadapt
{

/// The boundaries, and the curves of periodic faces, that the motions map onto each other. The two
/// sides need the same shape, but not the same points. Every rank has all of them.
class PeriodicCurves
{
public:
  struct Edge
  {
    Vec3 At(double fraction) const { return ends[0] + fraction * (ends[1] - ends[0]); }

    /// In the order of ComesBefore.
    std::array<Vec3, 2> ends;
    /// Whether a remeshing has to leave it as it is.
    bool isFixed = false;
    /// The motions that it has to be matched by, as a curve of a periodic face.
    Motions::Set required = 0;
    /// Those that map it onto other edges.
    Motions::Set matches = 0;
    /// How far the smooth curve may be from it.
    double sag = 0;
  };

  /// A point on an edge.
  struct Place
  {
    Id edge;
    double fraction;
  };

  /// The mesh has its features. It and the motions outlive this. All ranks call it. Throws
  /// InputError with the place where the sides do not match.
  PeriodicCurves(const SurfaceMesh& surface, const Motions& allMotions, const PeriodicFaces& faces,
    bool preserveBoundary, double featureAngle, const Execution& execution);

  const std::vector<Edge>& Edges() const { return edges; }

  /// The periodic edge that a half-edge of the mesh is, or NoId.
  Id EdgeOf(Id halfEdge) const;

  /// Whether a stretch that one motion matches begins or ends at a point of the mesh.
  bool IsEndOfStretch(const Vec3& position) const;

  /// The motions that match at a place; at a point, those of all its edges.
  Motions::Set MatchesAt(const Place& place) const;

  /// Where a motion that matches at a place takes it.
  Place ImageOf(const Place& place, Id m) const;

private:
  using Nodes = std::map<Vec3, std::vector<Id>, decltype(&ComesBefore)>;

  static std::vector<Edge> GatherEdges(const SurfaceMesh& mesh, const PeriodicFaces& faces,
    bool preserveBoundary, const Execution& execution);
  Vec3 DirectionFrom(const Vec3& node, Id e) const;
  Place Nearest(const Vec3& position, double reach, Motions::Set any) const;
  void MeasureSags(double featureAngle);
  bool IsMatched(const Edge& edge, Id m, double largestSag) const;
  void CheckSomeMatch(Id m) const;
  void CheckEnds(Id m) const;
  void CheckPlane(Id m) const;
  void FixImagesOfFixedEdges();

  const SurfaceMesh& mesh;
  const Motions& motions;
  double rounding;
  std::vector<Edge> edges;
  NearestSearch search;
  Nodes nodes;
};

} // namespace surfadapt
