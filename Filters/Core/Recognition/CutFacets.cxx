#include "Core/Recognition/CutFacets.h"

namespace surfadapt
{
namespace
{

/// The most that a facet leans from the primitive's normal at one of its points.
double LeanOf(const SurfaceMesh& mesh, const Facets& facets, Id facet, const Primitive& primitive)
{
  double cosine = 1;
  facets.ForEachCorner(facet,
    [&](Id corner)
    {
      if (!primitive.IsApex(mesh.Position(corner), mesh.faces.gap))
      {
        cosine =
          std::min(cosine, primitive.Normal(mesh.Position(corner)).dot(facets.Normal(facet)));
      }
    });
  return std::acos(std::max(cosine, -1.0));
}

class Chords
{
public:
  Chords(const SurfaceMesh& surface, const Facets& division, const Region& region,
    const std::vector<bool>& sharpPoints)
    : mesh(surface)
    , facets(division)
    , primitive(region.primitive)
    , isOnSharpEdge(sharpPoints)
  {
    // The middle of a triangle sags by up to a third more than its edges.
    constexpr double Slack = 1.4;
    sag = Slack * region.DeepestSag() + mesh.faces.rounding;
    for (Id i = 0; i < Count(region.facets); i += 1 + Count(region.facets) / 200)
    {
      lean = std::max(lean, Slack * LeanOf(mesh, facets, region.facets[i], primitive));
    }
  }

  /// Whether the facet could be a part of one of the region's.
  bool Explain(Id facet) const
  {
    bool isOnChords = true;
    bool isOff = false;
    facets.ForEachCorner(facet,
      [&](Id corner)
      {
        if (!isOnChords)
        {
          return;
        }
        const Primitive::Sample at = primitive.At(mesh.Position(corner));
        isOff = isOff || std::abs(at.distance) > mesh.faces.rounding;
        if (std::abs(at.distance) > std::min(mesh.faces.gap, sag / 4))
        {
          // Chords lie on the hollow side, and on both sides of a saddle.
          const bool isHollowSide = primitive.kind == FaceKind::Torus ||
            at.distance * primitive.ShapeOperator(at).Trace() < 0;
          isOnChords =
            isHollowSide && std::abs(at.distance) <= sag && isOnSharpEdge[mesh.corners[corner]];
        }
      });
    return isOnChords && isOff && SagOf(mesh, facets, facet, primitive) <= sag &&
      LeanOf(mesh, facets, facet, primitive) <= lean + 2 * mesh.faces.rounding / MinHeight(facet);
  }

private:
  double MinHeight(Id facet) const
  {
    const Id first = 3 * facets.Triangles(facet)[0];
    return std::min(
      { mesh.HeightOver(first), mesh.HeightOver(first + 1), mesh.HeightOver(first + 2) });
  }

  const SurfaceMesh& mesh;
  const Facets& facets;
  const Primitive& primitive;
  const std::vector<bool>& isOnSharpEdge;
  double sag = 0;
  double lean = 0;
};

} // namespace

void AddCutFacets(const SurfaceMesh& mesh, const Facets& facets, std::vector<Region>& regions,
  const Execution& execution)
{
  if (regions.empty())
  {
    return;
  }
  const std::vector<bool> isOnSharpEdge = PointsOnEdges(mesh, edge::Sharp, execution);
  std::vector<bool> isClaimed(facets.FacetCount(), false);
  for (const Region& region : regions)
  {
    std::for_each(
      region.facets.begin(), region.facets.end(), [&](Id facet) { isClaimed[facet] = true; });
  }
  for (Region& region : regions)
  {
    const Chords chords(mesh, facets, region, isOnSharpEdge);
    for (Id next = 0; next < Count(region.facets); ++next)
    {
      facets.ForEachJoint(region.facets[next],
        [&](Id, Id other)
        {
          if (!isClaimed[other] && chords.Explain(other))
          {
            isClaimed[other] = true;
            region.facets.push_back(other);
            region.sags.push_back(region.sags[next]);
          }
        });
    }
  }
}

} // namespace surfadapt
