#pragma once

#include "Core/Recognition/Facets.h"
#include "Core/Recognition/PrimitiveFit.h"

namespace surfadapt
{

/// A few facets that may lie on one curved face, and enough points to tell.
struct Seed
{
  std::vector<Id> facets;
  std::vector<Id> pointIds;
  std::vector<Vec3> points;
  std::vector<NormalLine> lines;
};

/// Gathers seeds from the facets that no face has claimed. All that it is given outlives it.
class Seeds
{
public:
  /// Of a facet with more, a seed takes a sample.
  static constexpr Id MaxTriangles = 6;

  /// How a strip chooses among the facets beside its end.
  enum class Preference
  {
    /// One of the same area, or else that across the longest edge.
    Congruent,
    SmallestTurn
  };

  Seeds(const SurfaceMesh& surface, const Facets& division, const std::vector<Id>& faceOfFacet)
    : mesh(surface)
    , facets(division)
    , claims(faceOfFacet)
  {
  }

  /// Whether a facet is unclaimed, and not plainly a plane.
  bool IsFree(Id facet) const;

  /// The facets around one: those that touch it, and further ones if those have too few points.
  const Seed& Disc(Id centre);

  /// A row of facets with the given one in the middle, as exporters cut cylinders and cones.
  const Seed& Strip(Id centre, Preference preference);

private:
  template <typename Visit>
  void ForSomeTriangles(Id facet, Visit&& visit) const;
  void Start(Id centre);
  void Add(Id facet);
  bool MayJoin(Id facet) const;
  Id NextInStrip(Id end, Preference preference) const;
  const Seed& Finish();

  const SurfaceMesh& mesh;
  const Facets& facets;
  const std::vector<Id>& claims;
  Seed seed;
};

} // namespace surfadapt
