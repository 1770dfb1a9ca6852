#include "Core/Remesh/Correspondence.h"

#include "Core/Base/Errors.h"

namespace surfadapt
{

class Correspondence::BorrowedMetric : public MetricField
{
public:
  BorrowedMetric(const Correspondence& places, const MetricField& given, const Execution& execution)
    : MetricField(places.geometry,
        execution.Map(Count(places.geometry.points),
          [&](Id p) {
            return given.At(
              places.Near(Place::AtCorner(places.geometry.fans.firstCorner[p])).place);
          }),
        given.Interpolation(), execution)
    , correspondence(places)
    , lender(given)
  {
  }

  bool IsIsotropic() const override { return lender.IsIsotropic(); }
  Tensor At(const Place& place) const override
  {
    return lender.At(correspondence.Near(place).place);
  }

private:
  const Correspondence& correspondence;
  const MetricField& lender;
};

Correspondence::Correspondence(
  const SurfaceMesh& input, const SurfaceMesh& shape, const Execution& execution)
  : geometry(shape)
  , facets(input, execution)
  , landmarks(facets)
{
  const double agreement = execution.Sum(geometry.TriangleCount(),
    [&](Id t)
    {
      const Anchor near = Near(Place::AtCentre(t));
      const Vec3 centre = FlatPosition(geometry, Place::AtCentre(t));
      const double distance = (near.position - centre).norm();
      if (distance > std::max(input.Chord(3 * near.place.triangle).norm(), 0.1 * input.diagonal))
      {
        throw InputError("Near (", centre.x(), ", ", centre.y(), ", ", centre.z(),
          ") the Geometry is ", distance,
          " away from the input. Give a Geometry that covers the same surface, or none.");
      }
      return near.normal.dot(geometry.AreaVector(t));
    });
  sign = agreement < 0 ? -1 : 1;
}

Anchor Correspondence::Near(const Place& onGeometry) const
{
  const Vec3 position = FlatPosition(geometry, onGeometry);
  Anchor nearest = landmarks.OnSheet(position, Vec3::Zero(), 0);
  const Vec3 facing = sign * geometry.AreaVector(onGeometry.triangle).normalized();
  const double size = facets.Mesh().Chord(3 * nearest.place.triangle).norm();
  return nearest.normal.dot(facing) >= 0 ? nearest : landmarks.OnSheet(position, facing, size / 2);
}

std::unique_ptr<MetricField> Correspondence::Borrow(
  const MetricField& metric, const Execution& execution) const
{
  return std::make_unique<BorrowedMetric>(*this, metric, execution);
}

void Correspondence::MoveToInput(PlacedMesh& placed, const Execution& execution) const
{
  execution.ForEach(Count(placed.sourceTriangles),
    [&](Id t)
    {
      Id* p = &placed.corners[3 * t];
      const Vec3& origin = placed.points[p[0]];
      const Vec3 second = placed.points[p[1]] - origin;
      const Vec3 third = placed.points[p[2]] - origin;
      placed.sourceTriangles[t] = landmarks
                                    .OnSheet(origin + (second + third) / 3,
                                      sign * second.cross(third).normalized(), second.norm() / 4)
                                    .place.triangle;
      std::swap(p[1], p[sign < 0 ? 2 : 1]);
    });
  execution.ForEach(
    Count(placed.places), [&](Id p) { placed.places[p] = Near(placed.places[p]).place; });
  AlignPlaces(facets.Mesh(), placed, execution);
}

} // namespace surfadapt
