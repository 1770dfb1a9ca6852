#include "Core/Remesh/Context/VertexFactory.h"

namespace surfadapt
{

Vertex VertexFactory::InSector(Id sector) const
{
  const SurfaceMesh& source = surface.Mesh();
  const Id corner = source.sectors.firstCorner[sector];
  const Id p = source.corners[corner];
  Vertex v{ { BarycentricPoint::AtCorner(corner), surface.PointPosition(p),
              surface.CornerNormal(corner) },
    metric.AtPoint(p) };
  v.loopEdge = source.Has(corner, edge::Curve) ? curves.Loops().EdgeOf(corner) : NoId;
  v.nextCopy = VertexId(source.sectors.nextAtPoint[sector]);
  v.flags = vertex::Pinned.If(source.PointHas(p, point::Kept));
  return v;
}

std::optional<Vertex> VertexFactory::Near(
  const Vertex& start, const Vec3& target, const Tensor& measure, double tolerance) const
{
  const Projection found = Project(surface, start, target, measure, tolerance, edge::Curve);
  if (found.stoppedAtWall)
  {
    return std::nullopt;
  }
  Vertex v{ found.sample, metric.At(found.sample.location) };
  v.SetRefinement(start.refinement);
  return v;
}

Vertex VertexFactory::OnCurve(const LoopPoint& at) const
{
  const Id halfEdge = curves.Loops().HalfEdge(at.loopEdge);
  // A hair inside the triangle: where both its edges follow one curve, the corner has no normal.
  constexpr double Inset = 1e-6;
  const BarycentricPoint location = BarycentricPoint::OnHalfEdge(halfEdge, at.fraction);
  const BarycentricPoint inside =
    BarycentricPoint::Of(location.triangle, (1 - Inset) * location.Weights().array() + Inset / 3);
  Vertex v{ { location, surface.CurvePosition(halfEdge, at.fraction),
              surface.Evaluate(inside).normal },
    metric.At(location) };
  v.loopEdge = at.loopEdge;
  return v;
}

Vertex VertexFactory::AlongCurve(const Vertex& from, double distance) const
{
  return OnCurve(curves.Loops().Advance(curves.PointOf(from), distance));
}

Vertex VertexFactory::CopyAfter(const Vertex& original, const Vertex& before) const
{
  const SurfaceMesh& source = surface.Mesh();
  const FeatureLoops& loops = curves.Loops();
  const LoopPoint given = curves.PointOf(original);
  const Id halfEdge = curves.HalfEdgeUnder(original);
  LoopPoint nearest = given;
  double least = std::numeric_limits<double>::infinity();
  ForEachSibling(source.siblings, halfEdge,
    [&](Id h)
    {
      const bool isForward = source.corners[h] == source.corners[halfEdge];
      const LoopPoint candidate{ loops.EdgeOf(h), isForward ? given.fraction : 1 - given.fraction };
      const double distance = loops.Distance(curves.PointOf(before), candidate);
      if (h != halfEdge && distance < least)
      {
        least = distance;
        nearest = candidate;
      }
    });
  Vertex copy = OnCurve(nearest);
  copy.position = original.position;
  copy.metric = original.metric;
  copy.refinement = original.refinement;
  return copy;
}

} // namespace surfadapt
