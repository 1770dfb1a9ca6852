#include "Core/Api/Stencils.h"

#include "Core/Api/Seams.h"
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
  if (const Id p = source.sourcePoints[corner]; IsInBlock(p))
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
      OwnJunction(corner) == nullptr && BlockPoint(Previous(beyond)) != NoId)
    {
      return BarycentricPoint::Of(TriangleOf(beyond),
        WeightsInPlane(source, TriangleOf(beyond), FlatPosition(source, location)));
    }
  }
  return location;
}

/// The junction whose edge gives the corner its values, or null.
const TJunction* Stencils::OwnJunction(Id corner) const
{
  const TJunction* junction = source.junctions.empty() ? nullptr : JunctionAt(source, corner);
  return junction != nullptr && IsInBlock(junction->from) &&
      (junction->isOnSeam || !IsInBlock(junction->point))
    ? junction
    : nullptr;
}

Stencil Stencils::At(const BarycentricPoint& location) const
{
  const BarycentricPoint inBlock = aliases.empty() ? location : IntoBlock(location);
  std::array<Id, 3> points = { NoId, NoId, NoId };
  Vec3 weights = Vec3::Zero();
  // All lie in one triangle of the user's, so there are three at most.
  const auto add = [&](Id p, double weight)
  {
    const auto k =
      std::find_if(points.begin(), points.end(), [&](Id q) { return q == p || q == NoId; }) -
      points.begin();
    if (k < 3 && p != NoId)
    {
      points[k] = p;
      weights[k] += weight;
    }
  };
  for (Id k = 0; k < 3; ++k)
  {
    const double weight = inBlock.Weights()[k];
    if (const TJunction* junction = OwnJunction(3 * inBlock.triangle + k))
    {
      add(junction->from - first, weight * (1 - junction->fraction));
      add(junction->to - first, weight * junction->fraction);
    }
    else
    {
      add(BlockPoint(3 * inBlock.triangle + k), weight);
    }
  }
  Id heaviest = 0;
  for (Id k = 1; k < 3; ++k)
  {
    heaviest = points[k] != NoId && weights[k] > weights[heaviest] ? k : heaviest;
  }
  const Id standIn = std::max(0, points[heaviest]);
  std::replace(points.begin(), points.end(), NoId, standIn);
  const Id second = (heaviest + 1) % 3;
  const Id third = (heaviest + 2) % 3;
  return { { points[heaviest], points[second], points[third] },
    { weights[second], weights[third] } };
}

} // namespace surfadapt::api
