#include "Core/Recognition/Tessellation.h"

namespace surfadapt
{
namespace
{

/// Of a region's coarsest facet.
struct Coarseness
{
  double sag = 0;
  /// Of the arc that it stands for.
  double turn = 0;
};

Coarseness CoarsenessOf(const SurfaceMesh& mesh, const Facets& facets, const Region& region)
{
  const Id deepest = region.DeepestIndex();
  const double sag = region.sags[deepest];
  const Id triangle = facets.Triangles(region.facets[deepest])[0];
  const Primitive& primitive = region.primitive;
  const double curvature = std::max(std::abs(primitive.curvature),
    std::abs(primitive.ShapeOperator(primitive.At(mesh.Centroid(triangle))).Trace() -
      primitive.curvature));
  return { sag, std::sqrt(8 * sag * curvature) };
}

} // namespace

void DropPolygons(const SurfaceMesh& mesh, const Facets& facets, std::vector<Region>& regions)
{
  // Exporters go down to ten chords a circle.
  constexpr double CoarsestTurn = Radians(37);
  constexpr Id FewFacets = 4;
  std::vector<Coarseness> coarseness;
  Coarseness sure;
  for (const Region& region : regions)
  {
    const Coarseness& own = coarseness.emplace_back(CoarsenessOf(mesh, facets, region));
    if (own.turn < CoarsestTurn && Count(region.facets) > FewFacets)
    {
      sure = { std::max(sure.sag, own.sag), std::max(sure.turn, own.turn) };
    }
  }
  sure = { mesh.sharing.communicator->Max(sure.sag), mesh.sharing.communicator->Max(sure.turn) };
  std::vector<Region> kept;
  for (Id i = 0; i < Count(regions); ++i)
  {
    const Coarseness& own = coarseness[i];
    const bool isPolygon = sure.sag > 0
      ? (regions[i].primitive.IsRuled() || own.turn > 1.5 * CoarsestTurn) &&
        own.turn > 1.2 * sure.turn && own.sag > sure.sag
      : own.turn > CoarsestTurn && Count(regions[i].facets) <= FewFacets;
    if (!isPolygon)
    {
      kept.push_back(std::move(regions[i]));
    }
  }
  regions = std::move(kept);
}

double NoticeableSag(const SurfaceMesh& mesh)
{
  constexpr double CoarseTolerance = 1e-3;
  const double known = mesh.faces.chordTolerance;
  return std::min(known > 0 ? known : mesh.diagonal, CoarseTolerance * mesh.diagonal);
}

bool IsNegligible(const SurfaceMesh& mesh, double turn, double sagIfSmooth)
{
  constexpr double FineTurn = Radians(10);
  constexpr double FineTolerance = 1e-4;
  return std::abs(turn) < FineTurn &&
    sagIfSmooth < std::min(NoticeableSag(mesh), FineTolerance * mesh.diagonal);
}

double DeepestSag(const SurfaceMesh& mesh, const std::vector<Region>& regions)
{
  double sag = 0;
  for (const Region& region : regions)
  {
    sag = std::max(sag, region.DeepestSag());
  }
  return mesh.sharing.communicator->Max(sag);
}

} // namespace surfadapt
