#include "Adapter/Origins.h"

#include "Core/Surface/TriangleWalk.h"

namespace surfadapt
{

Origins::Origins(const InputSurface& input, Id block, const SurfaceMesh& from)
  : source(from)
  , first(input.FirstPoint(block))
  , end(input.FirstPoint(block + 1))
{
  for (Id p = 0; p < end - first && input.Blocks().size() > 1; ++p)
  {
    aliases.emplace(SourcePoint(p), p);
  }
}

Id Origins::BlockPoint(Id corner) const
{
  if (const Id p = source.sourcePoints[corner]; p >= first && p < end)
  {
    return p - first;
  }
  const auto alias = aliases.find(source.corners[corner]);
  return alias == aliases.end() ? NoId : alias->second;
}

Origins::Stencil Origins::At(BarycentricPoint location) const
{
  // A point on the border between blocks may have its place on the other side.
  for (Id k = 0; k < 3 && !aliases.empty(); ++k)
  {
    const Id corner = 3 * location.triangle + k;
    const Id beyond = source.siblings[Next(corner)];
    if (std::abs(location.Weights()[k]) > 1e-9 && BlockPoint(corner) == NoId &&
      BlockPoint(Previous(beyond)) != NoId)
    {
      location = BarycentricPoint::Of(TriangleOf(beyond),
        WeightsInPlane(source, TriangleOf(beyond), FlatPosition(source, location)));
      break;
    }
  }
  std::array<Id, 3> points{};
  Vec3 weights = location.Weights();
  Id heaviest = NoId;
  for (Id k = 0; k < 3; ++k)
  {
    points[k] = BlockPoint(3 * location.triangle + k);
    heaviest =
      points[k] != NoId && (heaviest == NoId || weights[k] > weights[heaviest]) ? k : heaviest;
  }
  if (heaviest == NoId)
  {
    return { { 0, 0, 0 }, Vec2::Zero() };
  }
  for (Id k = 0; k < 3; ++k)
  {
    weights[k] = points[k] == NoId ? 0 : weights[k];
    points[k] = points[k] == NoId ? points[heaviest] : points[k];
  }
  return { { points[heaviest], points[Next(heaviest)], points[Previous(heaviest)] },
    { weights[Next(heaviest)], weights[Previous(heaviest)] } };
}

} // namespace surfadapt
