#pragma once

#include "Core/Metric/MetricField.h"
#include "Core/Remesh/Envelope.h"

#include <optional>

namespace surfadapt
{

/// The most that the way along a curve may exceed its chord: a circle keeps six edges.
constexpr double MaxDetour = 1.05;

/// What does not change during a remeshing: the surface, its curves and the metric. Makes vertices
/// on them, and measures edges and triangles.
class Background
{
public:
  /// Both are over the same mesh, and outlive this. Triangles are to stay within `deviation` of the
  /// geometry, unless that is 0.
  Background(const SurfaceModel& model, const MetricField& field, double deviation,
    const Execution& execution)
    : surface(model)
    , metric(field)
    , loops(model.Mesh(), execution)
    , isIsotropic(field.IsIsotropic())
    , interpolation(field.Interpolation())
  {
    if (deviation > 0)
    {
      envelope.emplace(model, deviation);
    }
  }

  const SurfaceModel& Surface() const { return surface; }
  const SurfaceMesh& Source() const { return surface.Mesh(); }
  const FeatureLoops& SourceLoops() const { return loops; }
  bool IsIsotropic() const { return isIsotropic; }
  bool HasEnvelope() const { return envelope.has_value(); }
  double Deviation() const { return envelope ? envelope->Limit() : 0; }

  /// Whether a score is that of a triangle too far from the geometry.
  static bool IsStray(double score)
  {
    return (score > 0 && score <= StrayFactor) || score < WorstScore;
  }

  /// The vertex at the source's point in one sector.
  Vertex InSector(Id sector) const;

  /// The vertex nearest to `target` in the sheet of `start`, to within a distance in the metric.
  /// None if a curve is in the way.
  std::optional<Vertex> Near(
    const Vertex& start, const Vec3& target, const Tensor& measure, double tolerance) const;

  LoopPoint LoopPointOf(const Vertex& v) const;

  /// The way along a rim from one vertex forward to another, in the data's units.
  double LoopDistance(const Vertex& from, const Vertex& to) const
  {
    return loops.Distance(LoopPointOf(from), LoopPointOf(to));
  }

  /// The vertex a distance further along the rim.
  Vertex AlongLoop(const Vertex& from, double distance) const;

  /// The copy of a vertex on a curve for the side on which it follows `before`.
  Vertex CopyAfter(const Vertex& original, const Vertex& before) const;

  /// Whether a chord between two vertices, one after the other on a rim, is close enough to the
  /// curve: 1 for a straight one, and growing as it cuts off more.
  double Detour(const Vertex& from, const Vertex& to) const
  {
    return LoopDistance(from, to) / (to.position - from.position).norm();
  }

  double SquaredLength(const Tensor& measure, const Vec3& edge) const
  {
    return isIsotropic ? measure.c[0] * edge.squaredNorm() : measure.SquaredLength(edge);
  }

  double Length(const Vertex& a, const Vertex& b) const
  {
    const Vec3 edge = b.position - a.position;
    const double atA = SquaredLength(a.metric, edge);
    const double atB = SquaredLength(b.metric, edge);
    return atA == atB ? std::sqrt(atA) : EdgeLength(interpolation, std::sqrt(atA), std::sqrt(atB));
  }

  /// The area in the metric.
  double Area(const Vertex& a, const Vertex& b, const Vertex& c) const
  {
    const Mat2 gram =
      (a.metric + b.metric + c.metric).Gram(b.position - a.position, c.position - a.position);
    return std::sqrt(std::max(0.0, gram.determinant())) / 6;
  }

  /// How good a triangle is: its mean ratio in the metric, from 1 (equilateral) to 0 (flat), as
  /// long as it faces the way the surface does at its vertices.
  ///
  /// The score fades once any two of those four normals are 60 degrees apart, and is negative from
  /// 80 degrees on. Triangles with positive scores therefore cannot fold onto each other, and
  /// coarsening stops before the shape is lost.
  double ShapeScore(const Vertex& a, const Vertex& b, const Vertex& c) const
  {
    const Vec3 second = b.position - a.position;
    const Vec3 third = c.position - a.position;
    const Vec3 facing = second.cross(third);
    const double twiceArea = facing.norm();
    // Rounding alone gives points in line a mean ratio of 1e-8 in a tensor.
    if (!(twiceArea > Flat * second.squaredNorm()))
    {
      return WorstScore;
    }
    double quality = 0;
    if (isIsotropic)
    {
      quality =
        Root3 * twiceArea / (second.squaredNorm() + third.squaredNorm() - second.dot(third));
    }
    else
    {
      const Mat2 gram = (a.metric + b.metric + c.metric).Gram(second, third);
      quality = std::sqrt(3 * std::max(0.0, gram.determinant())) / (gram.trace() - gram(0, 1));
      quality *= quality < 0.6 ? UprightFade(a, b, c, facing) : 1;
    }
    const double agreement =
      std::min({ a.normal.dot(b.normal), b.normal.dot(c.normal), c.normal.dot(a.normal) });
    const double fit =
      std::min({ facing.dot(a.normal), facing.dot(b.normal), facing.dot(c.normal) });
    if (!(agreement >= FullCosine && fit > FullCosine * twiceArea && quality > MinQuality))
    {
      quality = FadedScore(quality, facing, a.normal, b.normal, c.normal);
    }
    if (quality > 0 &&
      (a.IsOnCurve() ? b.IsOnCurve() || c.IsOnCurve() : b.IsOnCurve() && c.IsOnCurve()))
    {
      const Vec3 normal = facing / twiceArea;
      quality *=
        std::min({ CreaseFade(a, b, normal), CreaseFade(b, c, normal), CreaseFade(c, a, normal) });
    }
    return quality;
  }

  /// Whether a triangle is too far from the geometry. That is costly, so operators ask it last.
  bool Strays(const Vertex& a, const Vertex& b, const Vertex& c) const
  {
    return envelope && LeavesEnvelope(a, b, c);
  }

  /// The ShapeScore, but for a triangle that strays: that is below all others of its sign.
  double Score(const Vertex& a, const Vertex& b, const Vertex& c) const
  {
    const double score = ShapeScore(a, b, c);
    return score == WorstScore || !Strays(a, b, c) ? score
      : score > 0                                  ? StrayFactor * score
                                                   : 2 * WorstScore;
  }

private:
  static constexpr double Root3 = 1.7320508075688772;
  static constexpr double FullCosine = 0.5;
  static constexpr double ZeroCosine = 0.18;
  static constexpr double MinQuality = 1e-13;
  static constexpr double Flat = 1e-12;
  static constexpr double WorstScore = -4;
  static constexpr double StrayFactor = 1e-18;

  static double FadedScore(
    double quality, const Vec3& facing, const Vec3& a, const Vec3& b, const Vec3& c);
  static double UprightFade(const Vertex& a, const Vertex& b, const Vertex& c, const Vec3& facing);
  double CreaseFade(const Vertex& from, const Vertex& to, const Vec3& normal) const;
  bool LeavesEnvelope(const Vertex& a, const Vertex& b, const Vertex& c) const;
  Vertex OnLoop(const LoopPoint& at) const;

  const SurfaceModel& surface;
  const MetricField& metric;
  FeatureLoops loops;
  std::optional<Envelope> envelope;
  bool isIsotropic;
  MetricInterpolation interpolation;
};

} // namespace surfadapt
