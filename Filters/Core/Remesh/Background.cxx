#include "Core/Remesh/Background.h"

#include "Core/Metric/TensorFunctions.h"

#include <array>

namespace surfadapt
{

Vertex Background::InSector(Id sector) const
{
  const SurfaceMesh& source = Source();
  const Id corner = source.sectors.firstCorner[sector];
  const Id p = source.corners[corner];
  Vertex v{ { BarycentricPoint::AtCorner(corner), surface.PointPosition(p),
              surface.CornerNormal(corner) },
    metric.AtPoint(p) };
  v.loopEdge = source.Has(corner, edge::Curve) ? loops.EdgeOf(corner) : NoId;
  v.nextCopy = source.sectors.nextAtPoint[sector];
  v.flags |= source.PointHas(p, point::Kept) ? vertex::Pinned : 0;
  return v;
}

std::optional<Vertex> Background::Near(
  const Vertex& start, const Vec3& target, const Tensor& measure, double tolerance) const
{
  const Projection found = Project(surface, start, target, measure, tolerance, edge::Curve);
  if (found.stoppedAtWall)
  {
    return std::nullopt;
  }
  return Vertex{ found.sample, metric.At(found.sample.location) };
}

LoopPoint Background::LoopPointOf(const Vertex& v) const
{
  return { v.loopEdge, v.location.Weights()[Next(loops.HalfEdge(v.loopEdge)) % 3] };
}

Vertex Background::OnLoop(const LoopPoint& at) const
{
  const Id halfEdge = loops.HalfEdge(at.loopEdge);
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

Vertex Background::AlongLoop(const Vertex& from, double distance) const
{
  return OnLoop(loops.Advance(LoopPointOf(from), distance));
}

Vertex Background::CopyAfter(const Vertex& original, const Vertex& before) const
{
  const SurfaceMesh& source = Source();
  const LoopPoint given = LoopPointOf(original);
  const Id halfEdge = loops.HalfEdge(given.loopEdge);
  LoopPoint nearest = given;
  double least = std::numeric_limits<double>::infinity();
  ForEachSibling(source.siblings, halfEdge,
    [&](Id h)
    {
      const bool isForward = source.corners[h] == source.corners[halfEdge];
      const LoopPoint candidate{ loops.EdgeOf(h), isForward ? given.fraction : 1 - given.fraction };
      const double distance = loops.Distance(LoopPointOf(before), candidate);
      if (h != halfEdge && distance < least)
      {
        least = distance;
        nearest = candidate;
      }
    });
  Vertex copy = OnLoop(nearest);
  copy.position = original.position;
  copy.metric = original.metric;
  return copy;
}

/// With a small size along the normal, a sliver seems to gain height from the sag of its long edge.
/// Such a triangle stands upright on the surface in the metric, however it lies in space.
double Background::UprightFade(
  const Vertex& a, const Vertex& b, const Vertex& c, const Vec3& facing)
{
  if (a.normal == b.normal && a.normal == c.normal)
  {
    return 1;
  }
  const Mat2 gram =
    Inverse(a.metric + b.metric + c.metric).Gram(facing, a.normal + b.normal + c.normal);
  const double cosine = gram(0, 1) / std::sqrt(gram(0, 0) * gram(1, 1));
  constexpr double Level = 0.8;
  return cosine < Level ? std::max(cosine / Level, 0.01) : 1;
}

/// Two triangles may each face well enough and still fold across the crease between them. They do
/// not if both stay within 80 degrees of the normal half way between its sides.
double Background::CreaseFade(const Vertex& from, const Vertex& to, const Vec3& normal) const
{
  const SurfaceMesh& source = Source();
  if (!from.IsOnCurve() || !to.IsOnCurve() ||
    !source.Has(loops.HalfEdge(from.loopEdge), edge::Crease))
  {
    return 1;
  }
  const double distance = LoopDistance(from, to);
  if (!(distance < 1.5 * (to.position - from.position).norm()))
  {
    return 1;
  }
  const Id under = loops.HalfEdge(loops.Advance(LoopPointOf(from), distance / 2).loopEdge);
  const Vec3 here = source.AreaVector(TriangleOf(under)).normalized();
  const Vec3 between =
    (here + source.AreaVector(TriangleOf(source.siblings[under])).normalized()).normalized();
  const double own = between.dot(here);
  if (!source.Has(under, edge::Crease) || own <= ZeroCosine)
  {
    return 1;
  }
  // Never to zero: the smooth surface itself may close the crease further than the facets do.
  return std::clamp(
    (between.dot(normal) - ZeroCosine) / (std::min(own, FullCosine) - ZeroCosine) * 2, 0.01, 1.0);
}

bool Background::LeavesEnvelope(const Vertex& a, const Vertex& b, const Vertex& c) const
{
  const auto isSharp = [&](const Vertex& from, const Vertex& to)
  {
    const double distance = from.IsOnCurve() && to.IsOnCurve() ? LoopDistance(from, to) : -1;
    return distance >= 0 && distance < 1.1 * MaxDetour * (to.position - from.position).norm() &&
      Source().Has(
        loops.HalfEdge(loops.Advance(LoopPointOf(from), distance / 2).loopEdge), edge::Sharp);
  };
  return !envelope->Holds(
    { &a, &b, &c }, (isSharp(a, b) ? 1 : 0) | (isSharp(b, c) ? 2 : 0) | (isSharp(c, a) ? 4 : 0));
}

double Background::FadedScore(
  double quality, const Vec3& facing, const Vec3& a, const Vec3& b, const Vec3& c)
{
  if (!(quality > MinQuality))
  {
    return WorstScore;
  }
  const std::array<Vec3, 4> normals = { facing.normalized(), a, b, c };
  double cosine = 1;
  for (Id i = 0; i < 4; ++i)
  {
    for (Id j = 0; j < i; ++j)
    {
      // A vertex without a tangent plane has no say.
      if (!normals[i].isZero(0) && !normals[j].isZero(0))
      {
        cosine = std::min(cosine, normals[i].dot(normals[j]));
      }
    }
  }
  // One normal alone does not keep a triangle from folding onto its neighbour.
  const bool isUnchecked =
    std::count_if(normals.begin(), normals.end(), [](const Vec3& n) { return n.isZero(0); }) > 1;
  quality *= isUnchecked ? 0.01 : 1;
  const double fade = (cosine - ZeroCosine) / (FullCosine - ZeroCosine);
  return fade < 0 ? fade : quality * std::min(1.0, fade);
}

} // namespace surfadapt
