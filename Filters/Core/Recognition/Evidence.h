#pragma once

#include "Core/Recognition/Growth.h"

namespace surfadapt
{

// That points lie on a primitive does not yet make a face. Any two coaxial circles lie on a sphere,
// any three on a torus, and the corners of a chamfered square on a circle; and a small enough part
// of any smooth surface fits to the rounding.

/// Whether the surface leaves the primitive as gently as a free-form one would that has only just
/// outgrown the tolerance. Beyond a face, it turns away at once.
bool FadesOut(const SurfaceMesh& mesh, const Facets& facets, const Primitive& primitive,
  const std::vector<Id>& members, double tolerance, const std::function<bool(Id)>& isMember);

/// Judges regions. The mesh and the facets outlive it.
class Evidence
{
public:
  enum class Verdict
  {
    Face,
    Unproven,
    FadesOut
  };

  Evidence(const SurfaceMesh& surface, const Facets& division, double distance, double angle);

  /// May take facets from the region.
  Verdict Judge(Region& region);

private:
  /// Whether the points determine the curved primitive with some to spare.
  bool HasPointsToSpare(const Region& region) const;

  /// Whether the facets are seen to bend against each other as much as they sag. Two curves lie on
  /// many surfaces that bulge between them.
  bool ShowsItsSag(const Region& region) const;

  /// Whether its facets are on the whole about as wide as their neighbours.
  bool IsEvenlyDivided(const Region& region) const;

  /// Removes the facets that sag far more than their neighbours and than most others.
  void DropFlats(Region& region);

  bool HasSharpEdge(const Region& region) const;

  bool LiesOnTwoCircles(const std::vector<Vec3>& points) const;

  const SurfaceMesh& mesh;
  const Facets& facets;
  double tolerance;
  double featureAngle;
  /// Of the facets of the region that is being judged; negative for all others.
  std::vector<double> sags;
};

} // namespace surfadapt
