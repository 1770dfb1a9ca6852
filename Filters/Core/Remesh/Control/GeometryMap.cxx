#include "Core/Remesh/Control/GeometryMap.h"

#include "Core/Base/Errors.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

namespace
{

/// Among those at the corners of the location's triangle; NoId if there is none.
Id NearestCurveEdge(const SurfaceMesh& mesh, const BarycentricPoint& location)
{
  const Vec3 p = FlatPosition(mesh, location);
  std::pair nearest(std::numeric_limits<double>::infinity(), NoId);
  for (Id corner = 3 * location.triangle; corner < 3 * location.triangle + 3; ++corner)
  {
    if (const Id h = mesh.sectors.firstCorner[mesh.sectors.ofCorner[corner]];
        mesh.Has(h, edge::Curve))
    {
      nearest = std::min(
        nearest, { (p - FootOnSegment(p, mesh.Position(h), mesh.Position(Next(h)))).norm(), h });
    }
  }
  return nearest.second;
}

} // namespace

class GeometryMap::PulledBackMetric : public MetricField
{
public:
  PulledBackMetric(
    const GeometryMap& geometryMap, const MetricField& given, const Execution& execution)
    : MetricField(geometryMap.geometry,
        execution.Map(Count(geometryMap.geometry.points),
          [&](Id p)
          {
            return given.At(
              geometryMap.Near(BarycentricPoint::AtCorner(geometryMap.geometry.fans.firstCorner[p]))
                .location);
          }),
        given.Interpolation(), execution)
    , map(geometryMap)
    , original(given)
  {
  }

  bool IsIsotropic() const override { return original.IsIsotropic(); }
  Tensor At(const BarycentricPoint& location) const override
  {
    return original.At(map.Near(location).location);
  }

private:
  const GeometryMap& map;
  const MetricField& original;
};

GeometryMap::GeometryMap(
  const SurfaceMesh& input, const SurfaceMesh& shape, const Execution& execution)
  : geometry(shape)
  , facets(input, execution)
  , locator(facets)
{
  const double agreement = execution.Sum(geometry.TriangleCount(),
    [&](Id t)
    {
      const SurfaceSample near = Near(BarycentricPoint::AtCentre(t));
      const Vec3 centre = FlatPosition(geometry, BarycentricPoint::AtCentre(t));
      const double distance = (near.position - centre).norm();
      if (distance > std::max(input.EdgeVector(3 * near.location.triangle).norm(),
                       tuning::MaxGeometryGap * input.diagonal))
      {
        throw InputError("Near (", centre.x(), ", ", centre.y(), ", ", centre.z(),
          ") the Geometry is ", distance,
          " away from the input. Give a Geometry that covers the same surface, or none.");
      }
      return near.normal.dot(geometry.AreaVector(t));
    });
  orientation = agreement < 0 ? -1 : 1;
}

SurfaceSample GeometryMap::Near(const BarycentricPoint& onGeometry) const
{
  const Vec3 position = FlatPosition(geometry, onGeometry);
  SurfaceSample nearest = locator.OnSheet(position, Vec3::Zero(), 0);
  const Vec3 facing = orientation * geometry.AreaVector(onGeometry.triangle).normalized();
  const double size = facets.Mesh().EdgeVector(3 * nearest.location.triangle).norm();
  return nearest.normal.dot(facing) >= 0 ? nearest : locator.OnSheet(position, facing, size / 2);
}

std::unique_ptr<MetricField> GeometryMap::PullBack(
  const MetricField& metric, const Execution& execution) const
{
  return std::make_unique<PulledBackMetric>(*this, metric, execution);
}

void GeometryMap::MoveToInput(MappedMesh& mapped, const Execution& execution) const
{
  execution.ForEach(Count(mapped.sourceTriangles),
    [&](Id t)
    {
      Id* p = &mapped.corners[3 * t];
      const Vec3& origin = mapped.points[p[0]];
      const Vec3 second = mapped.points[p[1]] - origin;
      const Vec3 third = mapped.points[p[2]] - origin;
      mapped.sourceTriangles[t] =
        locator
          .OnSheet(origin + (second + third) / 3, orientation * second.cross(third).normalized(),
            second.norm() / 4)
          .location.triangle;
      if (orientation < 0)
      {
        std::swap(p[1], p[2]);
      }
    });
  execution.ForEach(Count(mapped.locations),
    [&](Id p)
    {
      mapped.locations[p] = Near(mapped.locations[p]).location;
      if (mapped.curveEdges[p] != NoId)
      {
        mapped.curveEdges[p] = NearestCurveEdge(facets.Mesh(), mapped.locations[p]);
      }
    });
}

} // namespace surfadapt
