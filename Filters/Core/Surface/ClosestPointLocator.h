#pragma once

#include "Core/Base/NearestSearch.h"
#include "Core/Surface/PointProjection.h"

#include <optional>

namespace surfadapt
{

/// Finds the parts of a surface that lie near given points: its sheets, its curves and its corners.
class ClosestPointLocator
{
public:
  explicit ClosestPointLocator(const SurfaceModel& model);

  const SurfaceModel& Surface() const { return surface; }

  /// The nearest point at which the surface faces about as `facing` does, or failing that, the
  /// nearest of all. The far side of a thin wall may well be nearer than the right one.
  SurfaceSample OnSheet(const Vec3& target, const Vec3& facing, double reach) const;

  /// The nearest point within `reach` on a curve with one of the flags. If `along` is not zero, the
  /// curve runs about that way or against it.
  std::optional<Vec3> OnCurve(
    const Vec3& target, double reach, EdgeFlags kinds, const Vec3& along) const;

  /// The nearest corner or tip within `reach`, or NoId.
  Id Corner(const Vec3& target, double reach) const;

private:
  Vec3 SlideAlongCurve(Id start, const Vec3& target) const;

  const SurfaceModel& surface;
  const SurfaceMesh& mesh;
  FeatureLoops loops;
  std::vector<Id> corners;
  NearestSearch triangleSearch;
  NearestSearch curveSearch;
  NearestSearch cornerSearch;
};

} // namespace surfadapt
