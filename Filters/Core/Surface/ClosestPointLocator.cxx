#include "Core/Surface/ClosestPointLocator.h"

#include "Core/Surface/TriangleWalk.h"

namespace surfadapt
{
namespace
{

using Box = Eigen::AlignedBox3d;
constexpr double Infinity = std::numeric_limits<double>::infinity();

template <typename BoxOf>
std::vector<Box> Boxes(Id count, BoxOf&& boxOf)
{
  std::vector<Box> boxes(count);
  for (Id i = 0; i < count; ++i)
  {
    boxes[i] = boxOf(i);
  }
  return boxes;
}

/// Holds the smooth curve over the edge too.
Box CurveBox(const SurfaceMesh& mesh, Id h)
{
  const Vec3 bulge = Vec3::Constant(0.25 * mesh.EdgeVector(h).norm());
  const Box box = Box(mesh.Position(h)).extend(mesh.Position(Next(h)));
  return { box.min() - bulge, box.max() + bulge };
}

} // namespace

ClosestPointLocator::ClosestPointLocator(const SurfaceModel& model)
  : surface(model)
  , mesh(model.Mesh())
  , loops(mesh)
  , corners(
      Execution().Select(Count(mesh.points), [&](Id p) { return mesh.PointHas(p, point::Kept); }))
  , triangleSearch(Boxes(mesh.TriangleCount(),
      [&](Id t)
      {
        return Box(mesh.Position(3 * t))
          .extend(mesh.Position(3 * t + 1))
          .extend(mesh.Position(3 * t + 2));
      }))
  , curveSearch(Boxes(
      loops.EdgeCount(), [&](Id loopEdge) { return CurveBox(mesh, loops.HalfEdge(loopEdge)); }))
  , cornerSearch(Boxes(Count(corners), [&](Id i) { return Box(mesh.points[corners[i]]); }))
{
}

SurfaceSample ClosestPointLocator::OnSheet(
  const Vec3& target, const Vec3& facing, double reach) const
{
  const auto distanceTo = [&](Id t)
  { return (FlatPosition(mesh, NearestInTriangle(mesh, t, target)) - target).norm(); };
  const auto facingDistance = [&](Id t)
  {
    const double cosine = mesh.AreaVector(t).normalized().dot(facing);
    // Beside a crease both sheets are as near; the one that faces the right way wins.
    return cosine > 0 ? distanceTo(t) + 0.25 * reach * Square(1 - cosine) : Infinity;
  };
  Id triangle = facing.isZero(0) ? NoId : triangleSearch.Find(target, reach, facingDistance).item;
  triangle = triangle == NoId ? triangleSearch.Find(target, Infinity, distanceTo).item : triangle;
  const BarycentricPoint location = NearestInTriangle(mesh, triangle, target);
  const SurfacePoint point = surface.Evaluate(location);
  return { location, point.position, point.normal };
}

/// Newton's method along the curve, which stops at corners.
Vec3 ClosestPointLocator::SlideAlongCurve(Id start, const Vec3& target) const
{
  const Id first = loops.HalfEdge(start);
  LoopPoint at{ start, NearestOnSegment(target, mesh.Position(first), mesh.Position(Next(first))) };
  const auto beside = [&](Id loopEdge, bool forward)
  {
    const Id h = loops.HalfEdge(loopEdge);
    const bool atCorner = mesh.PointHas(mesh.corners[forward ? Next(h) : h], point::Kept);
    return atCorner ? loopEdge : forward ? loops.NextEdge(loopEdge) : loops.PreviousEdge(loopEdge);
  };
  constexpr Id MaxSteps = 8;
  for (Id step = 0;; ++step)
  {
    const CurvePoint point = surface.CurveAt(loops.HalfEdge(at.loopEdge), at.fraction);
    const double change = point.tangent.dot(target - point.position) / point.tangent.squaredNorm();
    if (step == MaxSteps || !(std::abs(change) > 1e-10))
    {
      return point.position;
    }
    const bool leaves = change > 0 ? at.fraction == 1 : at.fraction == 0;
    const Id loopEdge = leaves ? beside(at.loopEdge, change > 0) : at.loopEdge;
    at = { loopEdge,
      loopEdge != at.loopEdge ? 1 - at.fraction : std::clamp(at.fraction + change, 0.0, 1.0) };
  }
}

std::optional<Vec3> ClosestPointLocator::OnCurve(
  const Vec3& target, double reach, EdgeFlags kinds, const Vec3& along) const
{
  const auto distanceTo = [&](Id loopEdge)
  {
    const Id h = loops.HalfEdge(loopEdge);
    if (!mesh.Has(h, kinds) ||
      std::abs(mesh.EdgeVector(h).normalized().dot(along)) < 0.7 * along.norm())
    {
      return Infinity;
    }
    const double fraction = NearestOnSegment(target, mesh.Position(h), mesh.Position(Next(h)));
    // To the curve's tangent there, since its parameter does not quite keep pace with the chord's.
    const Vec3 offset = surface.CurvePosition(h, fraction) - target;
    return fraction > 0 && fraction < 1 ? Reject(offset, mesh.EdgeVector(h).normalized()).norm()
                                        : offset.norm();
  };
  const Id loopEdge = curveSearch.Find(target, 2 * reach, distanceTo).item;
  if (loopEdge == NoId)
  {
    return std::nullopt;
  }
  const Vec3 found = SlideAlongCurve(loopEdge, target);
  return (found - target).norm() <= reach ? std::optional(found) : std::nullopt;
}

Id ClosestPointLocator::Corner(const Vec3& target, double reach) const
{
  const Id found =
    cornerSearch
      .Find(target, reach, [&](Id i) { return (mesh.points[corners[i]] - target).norm(); })
      .item;
  return found == NoId ? NoId : corners[found];
}

} // namespace surfadapt
