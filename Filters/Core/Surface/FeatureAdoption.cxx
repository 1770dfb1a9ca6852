#include "Core/Surface/FeatureAdoption.h"

#include "Core/Mesh/Features.h"

namespace surfadapt
{
namespace
{

/// As fractions of a mesh's local size: how near it has to be to the shape's feature to lie on it,
/// and how near to be taken for it if its own angles agree.
constexpr double OnFeature = 0.05;
constexpr double NearFeature = 0.3;

std::vector<double> ShortestEdges(const SurfaceMesh& mesh)
{
  std::vector<double> shortest(mesh.points.size(), mesh.diagonal);
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    for (const Id p : { mesh.corners[h], mesh.corners[Next(h)] })
    {
      shortest[p] = std::min(shortest[p], mesh.EdgeVector(h).norm());
    }
  }
  return shortest;
}

bool FollowsCrease(
  const SurfaceMesh& mesh, Id h, const ClosestPointLocator& shape, double featureAngle)
{
  const Vec3 here = mesh.AreaVector(TriangleOf(h));
  const Vec3 there = mesh.AreaVector(TriangleOf(mesh.siblings[h]));
  const Faces& faces = shape.Surface().Mesh().faces;
  const bool isMild = !mesh.Has(h, edge::Crease) && AngleBetween(here, there) < featureAngle / 3;
  if (featureAngle <= 0 || (isMild && !faces.isExport))
  {
    return false;
  }
  const double length = mesh.EdgeVector(h).norm();
  const double height = std::min({ here.norm() / length, there.norm() / length, length });
  // An export has creases at any angle. An edge that hardly turns must lie right on one.
  const double fraction = mesh.Has(h, edge::Crease) ? NearFeature : OnFeature;
  const double reach =
    (isMild ? std::min(faces.gap, fraction * height) : fraction * height) + mesh.resolution;
  const auto isNear = [&](const Vec3& target, double distance, const Vec3& along)
  { return shape.OnCurve(target, distance, edge::Crease | edge::NonManifold, along).has_value(); };
  return isNear(mesh.Position(h), reach, Vec3::Zero()) &&
    isNear(mesh.Position(Next(h)), reach, Vec3::Zero()) &&
    isNear(mesh.Position(h) + mesh.EdgeVector(h) / 2,
      NearFeature * (mesh.Has(h, edge::Crease) ? length : height), mesh.EdgeVector(h));
}

void AdoptCreases(SurfaceMesh& mesh, const ClosestPointLocator& shape, double featureAngle,
  const Execution& execution)
{
  const std::vector<Id> creases = execution.Select(Count(mesh.corners),
    [&](Id h)
    {
      return mesh.siblings[h] < h && !mesh.Has(h, edge::Sharp.Without(edge::Crease)) &&
        FollowsCrease(mesh, h, shape, featureAngle);
    });
  for (EdgeFlags& flags : mesh.edgeFlags)
  {
    flags.Clear(edge::Crease);
  }
  for (const Id h : creases)
  {
    mesh.edgeFlags[mesh.siblings[h]] = mesh.edgeFlags[h] |= edge::Crease;
  }
}

/// A wall close by may have a point near the same corner, and the two must not come to coincide.
void LeaveCornersToNearest(
  const SurfaceMesh& mesh, const SurfaceMesh& shape, std::vector<Id>& cornerOf)
{
  const auto distanceOf = [&](Id p) { return (mesh.points[p] - shape.points[cornerOf[p]]).norm(); };
  const std::vector<Id> claimants =
    Execution().Select(Count(cornerOf), [&](Id p) { return cornerOf[p] != NoId; });
  std::vector<double> nearest(shape.points.size(), std::numeric_limits<double>::infinity());
  // The other wall may be another rank's.
  for (const auto& [corner, distance] :
    mesh.sharing.communicator->AllGather(Execution().Map(Count(claimants),
      [&](Id i) { return std::pair(cornerOf[claimants[i]], distanceOf(claimants[i])); })))
  {
    nearest[corner] = std::min(nearest[corner], distance);
  }
  for (const Id p : claimants)
  {
    cornerOf[p] = distanceOf(p) > nearest[cornerOf[p]] ? NoId : cornerOf[p];
  }
}

} // namespace

std::vector<Id> AdoptFeatures(SurfaceMesh& mesh, const ClosestPointLocator& shape,
  double featureAngle, const Execution& execution)
{
  AdoptCreases(mesh, shape, featureAngle, execution);
  for (PointFlags& flags : mesh.pointFlags)
  {
    flags &= point::Fixed;
  }
  FindCorners(mesh, featureAngle, execution);

  const std::vector<double> sizes = ShortestEdges(mesh);
  const SurfaceMesh& shapeMesh = shape.Surface().Mesh();
  const auto reachOf = [&](Id p) {
    return (mesh.PointHas(p, point::Kept) ? NearFeature : OnFeature) * sizes[p] + mesh.resolution;
  };
  std::vector<Id> cornerOf = execution.Map(
    Count(mesh.points), [&](Id p) { return shape.Corner(mesh.points[p], reachOf(p)); });
  LeaveCornersToNearest(mesh, shapeMesh, cornerOf);
  execution.ForEach(Count(mesh.points),
    [&](Id p)
    {
      PointFlags& flags = mesh.pointFlags[p];
      flags.Clear(point::ConeTip);
      if (cornerOf[p] != NoId)
      {
        flags |= point::Kink | (shapeMesh.pointFlags[cornerOf[p]] & point::ConeTip);
      }
      else if (mesh.PointHas(p, point::Kink) && mesh.Has(mesh.fans.firstCorner[p], edge::Sharp) &&
        shape.OnCurve(mesh.points[p], reachOf(p), edge::Sharp, Vec3::Zero()))
      {
        flags.Clear(point::Kink);
      }
    });
  return cornerOf;
}

} // namespace surfadapt
