#include "Core/Remesh/Context/Kinks.h"

#include "Core/Metric/TensorFunctions.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

double ShortestForTilt(const Vertex& v, const RemeshContext& context, const TiltBound& bound)
{
  const SurfaceMesh& geometry = context.surface.Geometry();
  const Id t = context.surface.OnGeometry(v.location).triangle;
  const double longest = std::max({ geometry.EdgeVector(3 * t).norm(),
    geometry.EdgeVector(3 * t + 1).norm(), geometry.EdgeVector(3 * t + 2).norm() });
  const double height = geometry.AreaVector(t).norm() / longest;
  const double size = std::min(geometry.diagonal, SmallestSize(v.metric) / v.SizeFactor());
  return bound.angle * std::max(tuning::KinkOverHeight * height, tuning::KinkOverSize * size);
}

/// Bisects the edge on the surface, and follows the half that turns further.
bool CrossesKink(
  const WorkMesh& mesh, HalfEdgeId h, const RemeshContext& context, const TiltBound& bound)
{
  Vertex a = mesh.From(h);
  Vertex b = mesh.To(h);
  for (Id step = 0; TurnBetween(a, b) > tuning::KinkTurn * bound.angle; ++step)
  {
    const Vertex& start = a.IsOnCurve() ? b : a;
    const Vec3 edge = b.position - a.position;
    // At a step of the surface the walks get no nearer.
    if (step == tuning::MaxRounds || edge.norm() < 2 * ShortestForTilt(start, context, bound))
    {
      return true;
    }
    const std::optional<Vertex> middle = context.factory.Near(
      start, a.position + edge / 2, MetricOfSize(edge.norm()), tuning::MiddleTolerance);
    if (!middle)
    {
      return false;
    }
    (TurnBetween(a, *middle) > TurnBetween(*middle, b) ? b : a) = *middle;
  }
  return false;
}

double FacetTiltAt(const Vertex& v, const RemeshContext& context)
{
  const SurfacePoint point = context.surface.Evaluate(v.location);
  return v.HasNormal() ? AngleBetween(point.du.cross(point.dv), v.normal) : 0;
}

bool TiltsForFacets(
  const WorkMesh& mesh, TriangleId t, const RemeshContext& context, const TiltBound& bound)
{
  const double least = std::max(tuning::FacetTilt * bound.angle, bound.Excess(TiltCosine(mesh, t)));
  return AnySide(t, [&](HalfEdgeId h) { return FacetTiltAt(mesh.From(h), context) > least; });
}

} // namespace surfadapt
