#pragma once

#include "Core/Base/NearestSearch.h"
#include "Core/Mesh/Motions.h"

namespace surfadapt
{

/// The selected triangles that a motion maps onto others that face the opposite way, as on the two
/// sides of a closed cell. Those of one side are the *originals*, and those of the other are
/// *copies*.
class PeriodicFaces
{
public:
  /// The mesh has its features. Both outlive this. All ranks call it. Throws InputError where such
  /// a face ends at no curve.
  PeriodicFaces(const SurfaceMesh& surface, const Motions& allMotions, const Execution& execution);

  /// On all ranks.
  bool IsEmpty() const { return isEmpty; }

  /// The motion that takes a triangle to its partner, or NoId.
  Id MotionOf(Id t) const { return partners[t].motion; }
  bool IsOriginal(Id t) const { return partners[t].isOriginal; }
  bool IsCopy(Id t) const { return MotionOf(t) != NoId && !IsOriginal(t); }

  /// A triangle of any rank that may be periodic.
  struct Candidate
  {
    TriangleCorners corners;
    /// How far the smooth surface may be from it.
    double sag;
    Id rank;
    Id triangle;
  };

  /// The nearest to the image of a triangle that faces the other way; null if none is within reach.
  const Candidate* Opposite(const TriangleCorners& image, double reach) const;

private:
  struct Partner
  {
    Id motion = NoId;
    bool isOriginal = false;
  };

  double SagOf(Id t) const;
  std::vector<Candidate> GatherCandidates(const Execution& execution) const;
  Partner FindPartner(Id t, double largest) const;

  const SurfaceMesh& mesh;
  const Motions& motions;
  std::vector<Candidate> candidates;
  NearestSearch search;
  std::vector<Partner> partners;
  bool isEmpty = true;
};

} // namespace surfadapt
