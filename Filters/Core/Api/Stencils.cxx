#include "Core/Api/Stencils.h"

#include "Core/Surface/TriangleWalk.h"

namespace surfadapt::api
{

Stencils::Stencils(const InputSurface& input, Id block, const SurfaceMesh& from)
  : source(from)
  , first(input.FirstPoint(block))
  , end(input.FirstPoint(block + 1))
{
  if (input.Blocks().size() == 1)
  {
    return;
  }
  for (Id p = 0; p < end - first; ++p)
  {
    aliases.emplace(SourcePoint(p), p);
  }
}

Id Stencils::BlockPoint(Id corner) const
{
  if (const Id p = source.sourcePoints[corner]; p >= first && p < end)
  {
    return p - first;
  }
  const auto alias = aliases.find(source.corners[corner]);
  return alias == aliases.end() ? NoId : alias->second;
}

/// A point on the border between blocks may have its location on the other side.
BarycentricPoint Stencils::IntoBlock(const BarycentricPoint& location) const
{
  for (Id k = 0; k < 3; ++k)
  {
    const Id corner = 3 * location.triangle + k;
    const Id beyond = source.siblings[Next(corner)];
    if (std::abs(location.Weights()[k]) > 1e-9 && BlockPoint(corner) == NoId &&
      BlockPoint(Previous(beyond)) != NoId)
    {
      return BarycentricPoint::Of(TriangleOf(beyond),
        WeightsInPlane(source, TriangleOf(beyond), FlatPosition(source, location)));
    }
  }
  return location;
}

Stencil Stencils::At(const BarycentricPoint& location) const
{
  const BarycentricPoint inBlock = aliases.empty() ? location : IntoBlock(location);
  std::array<Id, 3> points{};
  Vec3 weights = inBlock.Weights();
  Id heaviest = NoId;
  for (Id k = 0; k < 3; ++k)
  {
    points[k] = BlockPoint(3 * inBlock.triangle + k);
    if (points[k] != NoId && (heaviest == NoId || weights[k] > weights[heaviest]))
    {
      heaviest = k;
    }
  }
  if (heaviest == NoId)
  {
    return { { 0, 0, 0 }, Vec2::Zero() };
  }
  for (Id k = 0; k < 3; ++k)
  {
    if (points[k] == NoId)
    {
      weights[k] = 0;
      points[k] = points[heaviest];
    }
  }
  const Id second = (heaviest + 1) % 3;
  const Id third = (heaviest + 2) % 3;
  return { { points[heaviest], points[second], points[third] },
    { weights[second], weights[third] } };
}

} // namespace surfadapt::api
