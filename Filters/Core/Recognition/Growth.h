#pragma once

#include "Core/Recognition/Facets.h"

namespace surfadapt
{

/// Facets whose points lie on one primitive.
struct Region
{
  /// Keeps the facets whose index passes the test.
  void KeepIf(const std::function<bool(Id)>& test);
  /// The index of the facet that sags most.
  Id DeepestIndex() const
  {
    return static_cast<Id>(std::max_element(sags.begin(), sags.end()) - sags.begin());
  }
  double DeepestSag() const { return sags[DeepestIndex()]; }

  Primitive primitive;
  std::vector<Id> facets;
  /// For each of them, how far it sags from the primitive.
  std::vector<double> sags;
  /// A sample of its points.
  std::vector<Vec3> points;
};

/// How many times the sag of a face's other facets one may have. An exporter keeps all chords
/// within one tolerance, so a deeper one is a flat that was cut into the face.
constexpr double MaxSagRatio = 3;

/// The largest distance from the middle of one of the facet's edges to the primitive.
double SagOf(const SurfaceMesh& mesh, const Facets& facets, Id facet, const Primitive& primitive);

/// Whether the facet faces about as the primitive does. A lid has its points on the outline of a
/// face, but stands across it.
bool FacesAlong(
  const SurfaceMesh& mesh, const Facets& facets, Id facet, const Primitive& primitive);

/// Spreads a primitive over the facets that lie on it, and fits it anew as it goes.
class RegionGrower
{
public:
  /// The mesh and the facets outlive this.
  RegionGrower(const SurfaceMesh& surface, const Facets& division, double distance);

  /// The points of the seed's facets lie on the primitive.
  Region Grow(const std::vector<Id>& seed, const Primitive& primitive);

  /// Whether the last region ended at facets that it only just missed.
  bool HadNearMisses() const { return hadNearMisses; }

  /// How many facets it has looked at so far.
  std::int64_t Work() const { return work; }

private:
  double Miss(Id facet) const;
  void Add(Id facet, double sag);
  bool Spread();
  bool Stretch();
  std::vector<Vec3> SamplePoints() const;

  const SurfaceMesh& mesh;
  const Facets& facets;
  double tolerance;
  /// Facets and points are marked with the number of the last region that reached them.
  Id stamp = 0;
  std::vector<Id> facetStamps;
  std::vector<Id> pointStamps;
  Region region;
  std::vector<Id> points;
  /// The facets beside the region.
  std::vector<Id> front;
  double deepestSag = 0;
  bool hadNearMisses = false;
  std::int64_t work = 0;
};

} // namespace surfadapt
