#include "Core/Surface/BezierSurface.h"

#include "Core/Base/Geometry.h"
#include "Core/Surface/G1Joins.h"

namespace surfadapt
{
namespace
{

/// The triangles, and all that share an edge with one of them.
std::vector<Id> WithNeighbours(const SurfaceMesh& mesh, const std::vector<Id>& triangles)
{
  std::vector<Id> all;
  for (const Id triangle : triangles)
  {
    for (Id side = 3 * triangle; side < 3 * triangle + 3; ++side)
    {
      ForEachSibling(mesh.siblings, side, [&](Id h) { all.push_back(TriangleOf(h)); });
    }
  }
  SortUnique(all);
  return all;
}

/// Whether n cuts give a triangle that faces against `up`. A patch that does not fold may still
/// bend so that its chords do.
bool LatticeFolds(const QuarticPatch& patch, const Vec3& up, Id n)
{
  std::array<std::array<Vec3, 6>, 6> nodes;
  for (Id i = 0; i <= n; ++i)
  {
    for (Id j = 0; i + j <= n; ++j)
    {
      nodes[i][j] = patch.Evaluate(Vec3(n - i - j, i, j) / n).position;
    }
  }
  const auto isTurned = [&](const Vec3& a, const Vec3& b, const Vec3& c)
  { return (b - a).cross(c - a).dot(up) <= 0; };
  bool folds = false;
  for (Id i = 0; i < n; ++i)
  {
    for (Id j = 0; i + j < n; ++j)
    {
      folds = folds || isTurned(nodes[i][j], nodes[i + 1][j], nodes[i][j + 1]) ||
        (i + j + 1 < n && isTurned(nodes[i + 1][j], nodes[i + 1][j + 1], nodes[i][j + 1]));
    }
  }
  return folds;
}

} // namespace

BezierSurface::BezierSurface(
  const SurfaceMesh& over, const NormalOptions& options, const Execution& execution)
  : SurfaceModel(over)
  , normals(EstimateNormals(over, options, execution.Stage(0, 0.4)))
  , snapping(normals.followsFaces ? FaceSnapping(over, execution) : FaceSnapping())
  , restraints(over.TriangleCount(), Shape::Curved)
  , fansLaid(Count(normals.kinds))
  , tangents(over.corners.size())
  , isBalanced(normals.kinds.size())
  , patchesJoined(over.TriangleCount())
  , innerPairs(over.corners.size())
  , shapes(over.TriangleCount())
{
  execution.Report(0.6);
  SetCurveTangents(mesh, normals, tangents, execution);
  Unfold(execution.Stage(0.7, 1));
}

void BezierSurface::EnsureTangents(Id triangle) const
{
  for (Id corner = 3 * triangle; corner < 3 * triangle + 3; ++corner)
  {
    const Id fan = mesh.fans.ofCorner[corner];
    fansLaid.Ensure(fan,
      [&]
      {
        const bool meetsAreaCondition = SetFanTangents(mesh, normals, fan, tangents);
        isBalanced[fan] = meetsAreaCondition ? 1 : 0;
      });
  }
}

void BezierSurface::EnsurePatch(Id triangle) const
{
  patchesJoined.Ensure(triangle, [&] { Join(triangle); });
}

QuarticPatch BezierSurface::Patch(Id triangle) const
{
  EnsurePatch(triangle);
  return { CubicPatch(mesh, tangents, triangle), &innerPairs[3 * triangle] };
}

SurfacePoint BezierSurface::Evaluate(const BarycentricPoint& location) const
{
  EnsurePatch(location.triangle);
  if (shapes[location.triangle] != Shape::Affine)
  {
    return Evaluate(location, Patch(location.triangle));
  }
  const Vec3 du = mesh.EdgeVector(3 * location.triangle);
  const Vec3 dv = -mesh.EdgeVector(3 * location.triangle + 2);
  SurfacePoint point{ FlatPosition(mesh, location), du, dv, du.cross(dv).normalized() };
  snapping.Snap(mesh, tangents, location, point);
  return point;
}

SurfacePoint BezierSurface::Evaluate(
  const BarycentricPoint& location, const QuarticPatch& patch) const
{
  if (shapes[location.triangle] == Shape::Affine)
  {
    return Evaluate(location);
  }
  SurfacePoint point = patch.Evaluate(location.Weights());
  point.position += mesh.Position(3 * location.triangle);
  if (point.normal.isZero(0))
  {
    point.normal = normals.Blend(mesh, location);
  }
  snapping.Snap(mesh, tangents, location, point);
  return point;
}

bool BezierSurface::IsAffine(Id triangle) const
{
  for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
  {
    const Vec3 third = mesh.EdgeVector(h) / 3;
    const double rounding = Square(1e-13) * third.squaredNorm();
    if ((tangents[h].atStart - third).squaredNorm() > rounding ||
      (tangents[h].atFinish + third).squaredNorm() > rounding ||
      (mesh.faces.KindOf(triangle) != FaceKind::Plane &&
        CornerNormal(h).cross(mesh.AreaVector(triangle).normalized()).squaredNorm() >
          Square(1e-11)))
    {
      return false;
    }
  }
  return true;
}

BezierSurface::Shape BezierSurface::ShapeOf(Id triangle) const
{
  EnsureTangents(triangle);
  return IsAffine(triangle) ? Shape::Affine : restraints[triangle];
}

void BezierSurface::Join(Id triangle) const
{
  shapes[triangle] = ShapeOf(triangle);
  const CubicPatch cubic(mesh, tangents, triangle);
  for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
  {
    innerPairs[h] = JoinSide(h, cubic);
  }
}

InnerPair BezierSurface::JoinSide(Id halfEdge, const CubicPatch& cubic) const
{
  const Row& side = cubic.Side(halfEdge % 3);
  const Row row = cubic.NextRow(halfEdge % 3);
  const Id here = TriangleOf(halfEdge);
  if (mesh.Has(halfEdge, edge::Sharp) || shapes[here] == Shape::Affine)
  {
    return PairOf(row[1], row[2]);
  }
  const Id sibling = mesh.siblings[halfEdge];
  const Id there = TriangleOf(sibling);
  if (isBalanced[mesh.fans.ofCorner[halfEdge]] != 0 &&
    isBalanced[mesh.fans.ofCorner[sibling]] != 0 && shapes[here] == Shape::Curved &&
    ShapeOf(there) == Shape::Curved)
  {
    const Row other = CubicPatch(mesh, tangents, there).NextRow(sibling % 3);
    const Vec3 shift = mesh.Position(3 * there) - mesh.Position(3 * here);
    return FarinJoin(
      side, row, { other[3] + shift, other[2] + shift, other[1] + shift, other[0] + shift });
  }
  const auto normalAt = [&](Id corner) -> Vec3
  {
    const Vec3 normal = CornerNormal(corner);
    return normal.isZero(0)
      ? (mesh.AreaVector(here).normalized() + mesh.AreaVector(there).normalized()).normalized()
      : normal;
  };
  const InnerPair pair =
    ChiyokuraKimuraJoin(side, row, normalAt(halfEdge), normalAt(Next(halfEdge)));
  return pair.allFinite() ? pair : PairOf(row[1], row[2]);
}

/// Whether the two sides of a knife edge bulge so that they all but touch.
bool BezierSurface::ClosesCrease(Id halfEdge) const
{
  if (!mesh.Has(halfEdge, edge::Crease))
  {
    return false;
  }
  const Id sibling = mesh.siblings[halfEdge];
  const double turn =
    AngleBetween(mesh.AreaVector(TriangleOf(halfEdge)), mesh.AreaVector(TriangleOf(sibling)));
  for (const double fraction : { 0.05, 0.5, 0.95 })
  {
    if (turn > Pi / 2 &&
      AngleBetween(Evaluate(BarycentricPoint::OnHalfEdge(halfEdge, fraction)).normal,
        Evaluate(BarycentricPoint::OnHalfEdge(sibling, 1 - fraction)).normal) >
        std::max(Radians(155), turn + Radians(1)))
    {
      return true;
    }
  }
  return false;
}

/// Control points leave their positions by about the turn of the normals times the longest edge.
/// Unless that is much beside the triangle's height, only a curve can fold a patch near it.
bool BezierSurface::IsRough(Id triangle) const
{
  const Vec3 facing = mesh.AreaVector(triangle);
  double longest = 0;
  double minFit = facing.norm();
  for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
  {
    if (mesh.Has(h, edge::Curve))
    {
      return true;
    }
    longest = std::max(longest, mesh.EdgeVector(h).squaredNorm());
    minFit = std::min(minFit, CornerNormal(h).dot(facing));
  }
  const double squaredTurn = 2 * (1 - minFit / facing.norm());
  constexpr double HarmlessShift = 0.3;
  return squaredTurn * Square(longest) > Square(HarmlessShift) * facing.squaredNorm();
}

bool BezierSurface::Folds(Id triangle) const
{
  EnsurePatch(triangle);
  if (shapes[triangle] == Shape::Affine)
  {
    return false;
  }
  if (ClosesCrease(3 * triangle) || ClosesCrease(3 * triangle + 1) ||
    ClosesCrease(3 * triangle + 2))
  {
    return true;
  }
  // Control points that stay near their positions on the flat triangle cannot fold it.
  const Vec3 second = mesh.EdgeVector(3 * triangle);
  const Vec3 third = -mesh.EdgeVector(3 * triangle + 2);
  const Vec3 up = normals.Blend(mesh, BarycentricPoint::AtCentre(triangle));
  const Vec3 uOf = third.cross(up);
  const Vec3 vOf = up.cross(second);
  const auto shiftOf = [&](const Vec3& offset)
  { return std::max(std::abs(uOf.dot(offset)), std::abs(vOf.dot(offset))); };
  double shift = 0;
  for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
  {
    const Vec3 chord = mesh.EdgeVector(h);
    const Vec3 inward =
      (second + third) / 12 + 0.75 * (mesh.Position(h) - mesh.Position(3 * triangle));
    shift = std::max({ shift, shiftOf(tangents[h].atStart - chord / 3),
      shiftOf(tangents[h].atFinish + chord / 3), shiftOf(innerPairs[h].col(0) - inward - chord / 4),
      shiftOf(innerPairs[h].col(1) - inward - chord / 2) });
  }
  constexpr double HarmlessShift = 0.03;
  if (shift < HarmlessShift * uOf.dot(second))
  {
    return false;
  }
  // Samples stay off the corners: where both edges follow one smooth curve the derivatives there
  // are parallel, and rightly so.
  constexpr Id Steps = 6;
  constexpr double Inset = 0.1;
  constexpr double MinCosine = 0.05;
  const QuarticPatch patch = Patch(triangle);
  for (Id i = 0; i <= Steps; ++i)
  {
    for (Id j = 0; i + j <= Steps; ++j)
    {
      const BarycentricPoint location{ triangle, (i + Inset) / (Steps + 3 * Inset),
        (j + Inset) / (Steps + 3 * Inset) };
      if (!(patch.Evaluate(location.Weights()).normal.dot(normals.Blend(mesh, location)) >
            MinCosine))
      {
        return true;
      }
    }
  }
  const auto isOnCurve = [&](Id k)
  {
    return mesh.Has(mesh.sectors.firstCorner[mesh.sectors.ofCorner[3 * triangle + k]], edge::Curve);
  };
  return (isOnCurve(0) || isOnCurve(1) || isOnCurve(2)) &&
    (LatticeFolds(patch, up, 2) || LatticeFolds(patch, up, 3) || LatticeFolds(patch, up, 4) ||
      LatticeFolds(patch, up, 5));
}

/// The first remedy is the other join, which stays G1. The last is the flat triangle.
void BezierSurface::Restrain(Id triangle, bool flatten)
{
  restraints[triangle] = flatten ? Shape::Affine : Shape::Restrained;
  if (!flatten)
  {
    return;
  }
  for (Id side = 3 * triangle; side < 3 * triangle + 3; ++side)
  {
    ForEachSibling(mesh.siblings, side,
      [&](Id h)
      {
        tangents[h] = { mesh.EdgeVector(h) / 3, -mesh.EdgeVector(h) / 3 };
        restraints[TriangleOf(h)] = std::max(restraints[TriangleOf(h)], Shape::Restrained);
      });
  }
}

void BezierSurface::Unfold(const Execution& execution)
{
  std::vector<bool> isRough(normals.kinds.size(), false);
  const std::vector<Id>& fans = mesh.fans.ofCorner;
  for (const Id t : execution.Select(mesh.TriangleCount(), [&](Id t) { return IsRough(t); }))
  {
    isRough[fans[3 * t]] = isRough[fans[3 * t + 1]] = isRough[fans[3 * t + 2]] = true;
  }
  std::vector<Id> folded = execution.Select(mesh.TriangleCount(),
    [&](Id t)
    {
      return (isRough[fans[3 * t]] || isRough[fans[3 * t + 1]] || isRough[fans[3 * t + 2]]) &&
        Folds(t);
    });
  // This ends: after the first round, each folded patch becomes flat for good.
  for (Id round = 0; !folded.empty(); ++round)
  {
    execution.Report(0);
    const std::vector<Id> affected = WithNeighbours(mesh, WithNeighbours(mesh, folded));
    execution.ForEach(Count(affected), [&](Id i) { EnsurePatch(affected[i]); });
    for (const Id triangle : folded)
    {
      Restrain(triangle, round > 0);
    }
    execution.ForEach(Count(affected), [&](Id i) { Join(affected[i]); });
    folded = execution.SelectFrom(affected, [&](Id t) { return Folds(t); });
  }
}

} // namespace surfadapt
