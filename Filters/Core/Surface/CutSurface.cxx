#include "Core/Surface/CutSurface.h"

namespace surfadapt
{

CutSurface::CutSurface(
  const SurfaceModel& model, const ContourCut& contourCut, const Execution& execution)
  : SurfaceModel(contourCut.mesh)
  , uncut(model)
  , cut(contourCut)
  , firstNew(Count(model.Mesh().points))
  , isInsideSheet(mesh.points.size() - firstNew, true)
{
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    if (mesh.corners[h] >= firstNew && UncutCurveEdge(h) != NoId)
    {
      isInsideSheet[mesh.corners[h] - firstNew] = false;
    }
  }
  PlaceNewPoints(execution);
}

/// Each triangle at a point finds other last digits, so that of the lowest rank decides.
void CutSurface::PlaceNewPoints(const Execution& execution)
{
  const Sharing& sharing = mesh.sharing;
  positions.resize(isInsideSheet.size());
  std::vector<Id> deciders(positions.size(), sharing.communicator->Size());
  const auto offer = [&](Id corner, const Vec3& position)
  {
    const Id rank = sharing.IsWhole() ? 0 : sharing.triangleOwners[TriangleOf(corner)];
    if (const Id p = mesh.corners[corner] - firstNew; p >= 0 && rank < deciders[p])
    {
      deciders[p] = rank;
      positions[p] = position;
    }
  };
  const std::vector<Id> starts = execution.Select(Count(mesh.corners),
    [&](Id h) { return mesh.corners[h] >= firstNew && cut.parentEdges[h] != NoId; });
  const std::vector<Vec3> found =
    execution.Map(Count(starts), [&](Id i) { return CurvePosition(starts[i], 0); });
  for (Id i = 0; i < Count(starts); ++i)
  {
    offer(starts[i], found[i]);
  }
  const auto cornersOf = [&](Id t)
  {
    return std::array{ PointPosition(mesh.corners[3 * t]), PointPosition(mesh.corners[3 * t + 1]),
      PointPosition(mesh.corners[3 * t + 2]) };
  };
  for (const auto& [t, corners] : sharing.AskOwners(cornersOf))
  {
    for (Id k = 0; k < 3; ++k)
    {
      if (const Id p = mesh.corners[3 * t + k] - firstNew;
          p >= 0 && sharing.triangleOwners[t] == deciders[p])
      {
        positions[p] = corners[k];
      }
    }
  }
}

Id CutSurface::UncutCurveEdge(Id halfEdge) const
{
  const Id h = cut.parentEdges[halfEdge];
  return h != NoId && uncut.Mesh().Has(h, edge::Curve) ? h : NoId;
}

BarycentricPoint CutSurface::OnUncut(const BarycentricPoint& location) const
{
  const Vec3* corners = &cut.weights[3 * location.triangle];
  const Vec3 own = location.Weights();
  return BarycentricPoint::Of(cut.parents[location.triangle],
    own[0] * corners[0] + own[1] * corners[1] + own[2] * corners[2]);
}

SurfacePoint CutSurface::Evaluate(const BarycentricPoint& location) const
{
  SurfacePoint point = uncut.Evaluate(OnUncut(location));
  const Id first = 3 * location.triangle;
  const Vec3 alongU = cut.weights[first + 1] - cut.weights[first];
  const Vec3 alongV = cut.weights[first + 2] - cut.weights[first];
  std::tie(point.du, point.dv) = std::pair<Vec3, Vec3>(
    alongU[1] * point.du + alongU[2] * point.dv, alongV[1] * point.du + alongV[2] * point.dv);
  // A patch may slide along its triangle, but the contour is to lie right over the flat one.
  double nearness = 0;
  for (Id k = 0; k < 3; ++k)
  {
    const Id p = mesh.corners[first + k] - firstNew;
    nearness += p >= 0 && isInsideSheet[p] ? location.Weights()[k] : 0;
  }
  if (nearness > 0)
  {
    point.position -=
      nearness * Reject(point.position - FlatPosition(mesh, location), point.normal);
  }
  return point;
}

Vec3 CutSurface::CurvePosition(Id halfEdge, double fraction) const
{
  const Id h = UncutCurveEdge(halfEdge);
  return h == NoId
    ? SurfaceModel::CurvePosition(halfEdge, fraction)
    : uncut.CurvePosition(
        h, OnUncut(BarycentricPoint::OnHalfEdge(halfEdge, fraction)).Weights()[Next(h) % 3]);
}

Vec3 CutSurface::PointPosition(Id p) const
{
  return p < firstNew ? uncut.PointPosition(p) : positions[p - firstNew];
}

Vec3 CutSurface::CornerNormal(Id corner) const
{
  const BarycentricPoint location = OnUncut(BarycentricPoint::AtCorner(corner));
  Id k = 0;
  location.Weights().maxCoeff(&k);
  return mesh.corners[corner] < firstNew ? uncut.CornerNormal(3 * location.triangle + k)
                                         : uncut.Evaluate(location).normal;
}

std::vector<double> CutSurface::MoveToUncut(MappedMesh& mapped, const Execution& execution) const
{
  const auto curveUnder = [&](Id p)
  {
    const Id h = mapped.curveEdges[p];
    const Id corner = PointAt(mesh, mapped.locations[p]);
    Id under = h == NoId ? NoId : UncutCurveEdge(h);
    // Where the contour ends on a curve, the point may have the contour's edge.
    if (h != NoId && under == NoId && corner != NoId)
    {
      mesh.sectors.ForEachAtPoint(corner,
        [&](Id sector)
        { under = std::max(under, UncutCurveEdge(mesh.sectors.firstCorner[sector])); });
    }
    return under;
  };
  execution.ForEach(Count(mapped.points),
    [&](Id p)
    {
      mapped.curveEdges[p] = curveUnder(p);
      mapped.locations[p] = OnUncut(mapped.locations[p]);
    });
  std::vector<double> sides = execution.Map(
    Count(mapped.sourceTriangles), [&](Id t) { return cut.sides[mapped.sourceTriangles[t]]; });
  for (std::vector<Id>* triangles : { &mapped.sourceTriangles, &mapped.cornerTriangles })
  {
    std::for_each(triangles->begin(), triangles->end(), [&](Id& t) { t = cut.parents[t]; });
  }
  return sides;
}

} // namespace surfadapt
