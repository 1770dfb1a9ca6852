#include "Core/Surface/PointProjection.h"

#include "Core/Surface/TriangleWalk.h"

namespace surfadapt
{

Projection Project(const SurfaceModel& surface, const SurfaceSample& start, const Vec3& target,
  const Tensor& metric, double tolerance, EdgeFlags walls)
{
  const SurfaceMesh& mesh = surface.Mesh();
  Projection best{ start, std::numeric_limits<double>::infinity(), true };
  // Gauss-Newton steps, each taken on the flat triangles. The first needs no derivatives: the
  // surface and the triangles under it run nearly parallel.
  Vec3 flatTarget = FlatPosition(mesh, start.location) + (target - start.position);
  constexpr Id MaxSteps = 6;
  for (Id step = 0; step < MaxSteps; ++step)
  {
    const WalkResult foot = Walk(mesh, best.sample.location, flatTarget, best.sample.normal, walls);
    const SurfacePoint point = surface.Evaluate(foot.location);
    const Vec3 pull = metric * Vec3(target - point.position);
    const Vec2 gradient(pull.dot(point.du), pull.dot(point.dv));
    const Vec2 change = metric.Gram(point.du, point.dv).inverse() * gradient;
    const double miss = std::sqrt(std::abs(change.dot(gradient)));
    if (!(miss < best.miss))
    {
      // Overshot: try half way.
      flatTarget = (flatTarget + FlatPosition(mesh, best.sample.location)) / 2;
      continue;
    }
    best = { { foot.location, point.position, point.normal }, miss, !foot.reached };
    if (miss <= tolerance || (!foot.reached && step > 1))
    {
      break;
    }
    flatTarget = FlatPosition(
      mesh, { foot.location.triangle, foot.location.u + change.x(), foot.location.v + change.y() });
  }
  return best;
}

} // namespace surfadapt
