#include "Core/Mesh/Features.h"

#include "Core/Base/Geometry.h"
#include "Core/Mesh/AngleFeatures.h"

namespace surfadapt
{
namespace
{

/// All that needs no angle.
EdgeFlags GivenFlags(const SurfaceMesh& mesh, Id h)
{
  const Id sibling = mesh.siblings[h];
  EdgeFlags flags;
  if (sibling == h)
  {
    flags = edge::Boundary;
  }
  else if (mesh.siblings[sibling] != h)
  {
    flags = edge::NonManifold;
  }
  else
  {
    if (mesh.corners[sibling] == mesh.corners[h])
    {
      flags |= edge::OrientationFlip;
    }
    if (!mesh.labels.empty() && mesh.labels[TriangleOf(h)] != mesh.labels[TriangleOf(sibling)])
    {
      flags |= edge::Subdomain |
        edge::Crease.If(!flags.HasAny(edge::Sharp) &&
          mesh.cadFaces.MeetAtCrease(
            mesh.sourceCells[TriangleOf(h)], mesh.sourceCells[TriangleOf(sibling)]));
    }
  }
  if (!mesh.segmentOfEdge.empty() && mesh.segmentOfEdge[h] != NoId)
  {
    const Id cell = mesh.segments[mesh.segmentOfEdge[h]].cell;
    const bool isRidge = mesh.CellHas(cell, role::Ridge) && !flags.HasAny(edge::Sharp);
    flags |=
      edge::Line | edge::Crease.If(isRidge) | edge::Required.If(mesh.CellHas(cell, role::Required));
  }
  if (!mesh.seamSides.empty())
  {
    flags |= edge::Seam.If(IsSeam(mesh, h));
  }
  if (!mesh.roles.empty())
  {
    ForEachSibling(mesh.siblings, h,
      [&](Id side) {
        flags |=
          edge::Required.If(mesh.CellHas(mesh.sourceCells[TriangleOf(side)], role::Required));
      });
  }
  return flags;
}

/// Whether one curve passes through the point: two edges of one kind, with every sector reaching
/// from the one to the other.
bool CurvePassesThrough(const SurfaceMesh& mesh, const CurveEnds& ends, Id p)
{
  const IdRange here = ends.AtPoint(p);
  if (Count(here) != 2)
  {
    return false;
  }
  const Id one = ends.HalfEdge(here[0]);
  const Id other = ends.HalfEdge(here[1]);
  if (mesh.edgeFlags[one] != mesh.edgeFlags[other] ||
    (mesh.Has(one, edge::Line) &&
      mesh.segments[mesh.segmentOfEdge[one]].label !=
        mesh.segments[mesh.segmentOfEdge[other]].label))
  {
    return false;
  }
  Id sector = p;
  do
  {
    const Id first = mesh.sectors.firstCorner[sector];
    const Id last = mesh.ForEachCorner(mesh.sectors, sector, [](Id) {});
    if (mesh.corners[Next(first)] == mesh.corners[Previous(last)])
    {
      return false;
    }
    sector = mesh.sectors.nextAtPoint[sector];
  } while (sector != p);
  return true;
}

PointFlags CornerFlags(const SurfaceMesh& mesh, const CurveEnds& ends, Id p, double featureAngle)
{
  const IdRange here = ends.AtPoint(p);
  if (Count(here) == 0)
  {
    return point::Corner.If(mesh.sectors.nextAtPoint[p] != p);
  }
  PointFlags flags = point::Corner.If(!CurvePassesThrough(mesh, ends, p));
  for (const Id end : here)
  {
    flags |= point::Fixed.If(mesh.Has(ends.HalfEdge(end), edge::Required));
  }
  const std::vector<Id> path = ends.DominantEnds(p);
  if (path.size() == 2 &&
    ExceedsAngle(ends.Turn(path[0], path[1]) -
        RoundingTurn(mesh, ends.EdgeVector(path[0]).norm(), ends.EdgeVector(path[1]).norm()),
      featureAngle))
  {
    flags |= point::Kink;
  }
  return flags;
}

} // namespace

bool IsSeam(const SurfaceMesh& mesh, Id halfEdge)
{
  const auto sidesOf = [&](Id h)
  { return std::minmax(mesh.seamSides[h], mesh.seamSides[Next(h)]); };
  bool isSeam = false;
  ForEachSibling(
    mesh.siblings, halfEdge, [&](Id h) { isSeam = isSeam || sidesOf(h) != sidesOf(halfEdge); });
  return isSeam;
}

void FindCurves(SurfaceMesh& mesh, double featureAngle, const Execution& execution)
{
  mesh.edgeFlags.resize(mesh.corners.size());
  execution.ForEach(Count(mesh.corners), [&](Id h) { mesh.edgeFlags[h] = GivenFlags(mesh, h); });
  MarkCreases(mesh, featureAngle, execution);
}

void FindCorners(SurfaceMesh& mesh, double featureAngle, const Execution& execution)
{
  mesh.fans = BuildFans(mesh, edge::Sharp, execution);
  const auto copy = [&](const std::vector<Id>& ids)
  { return execution.Map(Count(ids), [&](Id i) { return ids[i]; }); };
  mesh.sectors = execution.All(Count(mesh.corners),
                   [&](Id h) { return mesh.Has(h, edge::Sharp) || !mesh.Has(h, edge::Curve); })
    ? Fans{ edge::Curve, copy(mesh.fans.ofCorner), copy(mesh.fans.firstCorner),
        copy(mesh.fans.nextAtPoint) }
    : BuildFans(mesh, edge::Curve, execution);
  const CurveEnds ends(mesh, execution);
  execution.ForEach(Count(mesh.points),
    [&](Id p) { mesh.pointFlags[p] |= CornerFlags(mesh, ends, p, featureAngle); });
  MarkTips(mesh, featureAngle, execution);
}

void AddFeaturesAt(
  SurfaceMesh& mesh, const std::vector<bool>& isChosen, double angle, const Execution& execution)
{
  const auto isNewCrease = [&](Id h)
  {
    return isChosen[mesh.corners[h]] && isChosen[mesh.corners[Next(h)]] &&
      !mesh.Has(h, edge::Sharp) && ExceedsAngle(mesh.DihedralAngle(h), angle);
  };
  for (const Id h : execution.Select(Count(mesh.corners), isNewCrease))
  {
    mesh.edgeFlags[mesh.siblings[h]] = mesh.edgeFlags[h] |= edge::Crease;
  }
  const std::vector<PointFlags> before = mesh.pointFlags;
  FindCorners(mesh, angle, execution);
  execution.ForEach(Count(before),
    [&](Id p) { mesh.pointFlags[p] = isChosen[p] ? mesh.pointFlags[p] : before[p]; });
}

CurveEnds::CurveEnds(const SurfaceMesh& surface, const Execution& execution)
  : mesh(surface)
  , halfEdges(execution.Select(Count(surface.corners),
      [&](Id h) { return surface.Has(h, edge::Curve) && IsCanonical(surface.siblings, h); }))
  , byPoint(Count(surface.points), EndCount(), [this](Id end) { return Point(end); })
{
}

std::vector<Id> CurveEnds::DominantEnds(Id p) const
{
  const IdRange here = AtPoint(p);
  std::vector<Id> sharp;
  std::copy_if(here.begin(), here.end(), std::back_inserter(sharp),
    [&](Id end) { return mesh.Has(HalfEdge(end), edge::Sharp); });
  return sharp.empty() ? std::vector<Id>(here.begin(), here.end()) : sharp;
}

double CurveEnds::Turn(Id end, Id otherEnd) const
{
  return AngleBetween(-EdgeVector(end), EdgeVector(otherEnd));
}

} // namespace surfadapt
