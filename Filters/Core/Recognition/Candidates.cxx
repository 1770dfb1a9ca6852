#include "Core/Recognition/Candidates.h"

namespace surfadapt
{

Candidates::Candidates(const SurfaceMesh& surface, const Facets& division,
  std::vector<Region> curved, const Execution& execution)
  : mesh(surface)
  , facets(division)
  , ofFacet(division.FacetCount(), NoId)
{
  for (Region& region : curved)
  {
    for (const Id facet : region.facets)
    {
      ofFacet[facet] = Count(list);
    }
    list.push_back({ region.primitive, std::move(region.facets) });
  }
  for (const Id facet : execution.Select(facets.FacetCount(),
         [&](Id any) { return ofFacet[any] == NoId && Count(facets.Triangles(any)) > 1; }))
  {
    ofFacet[facet] = Count(list);
    list.push_back({ facets.Plane(facet), { facet } });
  }
  execution.ForBlocks(Count(list),
    [&](Id begin, Id end)
    {
      for (Id index = begin; index < end; ++index)
      {
        double area = 0;
        double perimeter = 0;
        for (const Id facet : list[index].facets)
        {
          area += facets.Area(facet);
          facets.ForEachCorner(
            facet, [&](Id h) { perimeter += IsInside(h) ? 0 : mesh.EdgeVector(h).norm(); });
        }
        list[index].width = std::min(mesh.diagonal, 2 * area / perimeter);
      }
    });
}

bool Candidates::IsInside(Id halfEdge) const
{
  const Id here = Of(TriangleOf(halfEdge));
  return !mesh.Has(halfEdge, edge::Sharp) && here != NoId &&
    here == Of(TriangleOf(mesh.siblings[halfEdge]));
}

Vec3 Candidates::NormalAt(Id triangle, const Vec3& p) const
{
  return Of(triangle) != NoId ? list[Of(triangle)].primitive.Normal(p)
                              : facets.Normal(facets.Of(triangle));
}

double Candidates::Turn(Id halfEdge, const Vec3& at, const Vec3& axis) const
{
  const Vec3 before = Reject(NormalAt(TriangleOf(mesh.siblings[halfEdge]), at), axis);
  const Vec3 after = Reject(NormalAt(TriangleOf(halfEdge), at), axis);
  return std::atan2(after.cross(before).dot(axis), before.dot(after));
}

double Candidates::Turn(Id halfEdge) const
{
  const Vec3 chord = mesh.EdgeVector(halfEdge);
  return Turn(halfEdge, mesh.Position(halfEdge) + chord / 2, chord.normalized());
}

Candidates::Cut Candidates::CutFrom(Id halfEdge, double reach) const
{
  const Vec3 axis = mesh.EdgeVector(halfEdge).normalized();
  const Vec3 start = mesh.Position(halfEdge) + mesh.EdgeVector(halfEdge) / 2;
  const auto side = [&](Id corner) { return axis.dot(mesh.Position(corner) - start); };
  Cut cut;
  // A lone triangle is as deep as it is high, wherever the cut leaves it.
  std::array<double, Section::MaxLegs> depths{};
  Id freeLegs = 0;
  Vec3 at = start;
  Id entry = halfEdge;
  constexpr Id MaxSteps = 48;
  for (Id step = 0;; ++step)
  {
    // The half-edge of entry always starts on the negative side.
    const Id exit = side(Previous(entry)) < 0 ? Next(entry) : Previous(entry);
    const Vec3 crossing = mesh.Position(exit) +
      mesh.EdgeVector(exit) * std::clamp(side(exit) / (side(exit) - side(Next(exit))), 0.0, 1.0);
    const Id leg = cut.legs;
    cut.lengths[leg] += (crossing - at).norm();
    at = crossing;
    const bool isInside = IsInside(exit);
    if (isInside && step >= MaxSteps)
    {
      cut.lengths[leg] = mesh.diagonal;
    }
    const bool isLast =
      mesh.Has(exit, edge::Sharp) || !(cut.lengths[leg] <= reach) || step >= MaxSteps;
    if (isLast || !isInside)
    {
      depths[leg] = Of(TriangleOf(entry)) == NoId ? mesh.HeightOver(entry) : cut.lengths[leg];
      if (freeLegs == leg && !IsOnFace(TriangleOf(entry)))
      {
        ++freeLegs;
      }
      ++cut.legs;
      if (cut.legs == Section::MaxLegs || isLast)
      {
        break;
      }
      cut.turns[leg] = Turn(mesh.siblings[exit], at, axis);
    }
    entry = mesh.siblings[exit];
  }
  double distance = 0;
  double turn = 0;
  for (Id leg = 0; leg + 1 < freeLegs; ++leg)
  {
    distance += cut.lengths[leg];
    turn += cut.turns[leg];
    if (distance <= MaxChordRatio * depths[0])
    {
      cut.freeTurn = std::max(cut.freeTurn, std::abs(turn));
      cut.freeSag =
        std::max(cut.freeSag, SagIfSmooth(cut.turns[leg], depths[leg], depths[leg + 1]));
    }
  }
  cut.lengths[0] = depths[0];
  return cut;
}

} // namespace surfadapt
