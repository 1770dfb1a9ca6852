#include "Core/Remesh/Context/TriangleQuality.h"

#include "Core/Metric/TensorFunctions.h"
#include "Core/Remesh/Tuning.h"

#include <array>

namespace surfadapt
{
namespace
{

/// Height over base. Rounding alone gives points in line a mean ratio of 1e-8 in a tensor, so
/// flatness is told in space.
constexpr double FlatAspect = 1e-12;

double EuclideanMeanRatio(const Vec3& second, const Vec3& third, double twiceArea)
{
  return std::sqrt(3.0) * twiceArea /
    (second.squaredNorm() + third.squaredNorm() - second.dot(third));
}

/// With a small size along the normal, a sliver seems to gain height from the sag of its long edge.
/// Such a triangle stands upright on the surface in the metric, however it lies in space.
double UprightPenalty(const Vertex& a, const Vertex& b, const Vertex& c, const Vec3& facing)
{
  if (a.normal == b.normal && a.normal == c.normal)
  {
    return 1;
  }
  const Mat2 gram =
    Inverse(a.metric + b.metric + c.metric).Gram(facing, a.normal + b.normal + c.normal);
  const double cosine = gram(0, 1) / std::sqrt(gram(0, 0) * gram(1, 1));
  return std::clamp(cosine / tuning::LevelCosine, tuning::HeaviestPenalty, 1.0);
}

/// For a triangle whose own normal, or those of its vertices, may be far apart.
Score WithNormalPenalty(
  double quality, const Vec3& facing, const Vertex& a, const Vertex& b, const Vertex& c)
{
  const std::array<Vec3, 4> normals = { facing.normalized(), a.normal, b.normal, c.normal };
  double cosine = 1;
  for (Id i = 0; i < 4; ++i)
  {
    // A vertex without a tangent plane has no say.
    if (normals[i].isZero(0))
    {
      continue;
    }
    for (Id j = 0; j < i; ++j)
    {
      cosine = std::min(cosine, normals[j].isZero(0) ? 1 : normals[i].dot(normals[j]));
    }
  }
  const double factor =
    (cosine - tuning::FoldCosine) / (tuning::PenaltyCosine - tuning::FoldCosine);
  if (factor < 0)
  {
    return Score::OfFold(-factor);
  }
  return Score::OfQuality(quality * std::min(1.0, factor));
}

} // namespace

double TriangleQuality::MeanRatio(const Vertex& a, const Vertex& b, const Vertex& c) const
{
  const Vec3 second = b.position - a.position;
  const Vec3 third = c.position - a.position;
  if (isIsotropic)
  {
    return EuclideanMeanRatio(second, third, second.cross(third).norm());
  }
  const Mat2 gram = (a.metric + b.metric + c.metric).Gram(second, third);
  return std::sqrt(3 * std::max(0.0, gram.determinant())) / (gram.trace() - gram(0, 1));
}

Score TriangleQuality::Of(const Vertex& a, const Vertex& b, const Vertex& c) const
{
  const Vec3 second = b.position - a.position;
  const Vec3 third = c.position - a.position;
  const Vec3 facing = second.cross(third);
  const double twiceArea = facing.norm();
  if (!(twiceArea > FlatAspect * second.squaredNorm()))
  {
    return Score::Degenerate();
  }
  double quality = isIsotropic ? EuclideanMeanRatio(second, third, twiceArea) : MeanRatio(a, b, c);
  if (!isIsotropic && quality < tuning::FairQuality)
  {
    quality *= UprightPenalty(a, b, c, facing);
  }
  if (!(quality > 0))
  {
    return Score::Degenerate();
  }
  const double agreement =
    std::min({ a.normal.dot(b.normal), b.normal.dot(c.normal), c.normal.dot(a.normal) });
  const double fit = std::min({ facing.dot(a.normal), facing.dot(b.normal), facing.dot(c.normal) });
  Score score = agreement >= tuning::PenaltyCosine && fit > tuning::PenaltyCosine * twiceArea
    ? Score::OfQuality(quality)
    : WithNormalPenalty(quality, facing, a, b, c);
  const bool hasTwoOnCurves =
    a.IsOnCurve() ? b.IsOnCurve() || c.IsOnCurve() : b.IsOnCurve() && c.IsOnCurve();
  if (hasTwoOnCurves && !score.IsFolded())
  {
    const Vec3 normal = facing / twiceArea;
    score = Score::OfQuality(score.quality *
      std::min(
        { CreasePenalty(a, b, normal), CreasePenalty(b, c, normal), CreasePenalty(c, a, normal) }));
  }
  return score;
}

/// Two triangles may each face well enough and still fold across the crease between them. They do
/// not if both stay within 80 degrees of the normal half way between its sides.
double TriangleQuality::CreasePenalty(
  const Vertex& from, const Vertex& to, const Vec3& normal) const
{
  if (!from.IsOnCurve() || !source.Has(curves.HalfEdgeUnder(from), edge::Crease))
  {
    return 1;
  }
  const Id under = curves.HalfEdgeAlong(from, to, edge::Crease, tuning::AlongCurveRatio);
  if (under == NoId)
  {
    return 1;
  }
  const Vec3 here = source.AreaVector(TriangleOf(under)).normalized();
  const Vec3 there = source.AreaVector(TriangleOf(source.siblings[under])).normalized();
  const Vec3 between = (here + there).normalized();
  const double own = between.dot(here);
  if (own <= tuning::FoldCosine)
  {
    // A knife edge is not to close to half of what the facets and the surface leave open.
    const double opening = std::min({ own, between.dot(from.normal), between.dot(to.normal) });
    return opening > 0
      ? std::clamp(4 * between.dot(normal) / opening - 2, tuning::HeaviestPenalty, 1.0)
      : 1;
  }
  const double range = std::min(own, tuning::PenaltyCosine) - tuning::FoldCosine;
  return std::clamp(
    (between.dot(normal) - tuning::FoldCosine) / range * 2, tuning::HeaviestPenalty, 1.0);
}

} // namespace surfadapt
