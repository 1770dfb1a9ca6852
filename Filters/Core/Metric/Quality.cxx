#include "Core/Metric/Quality.h"

#include <array>

namespace surfadapt
{
namespace
{

enum Measure
{
  MeanRatio,
  ShortestEdge,
  LongestEdge,
  /// RR-2672, section 3: the squared area as a fraction of the most that the perimeter allows.
  PerimeterQuality,
  /// The Hermite diffuse paper, section 4.5: the inradius over the longest edge.
  InradiusQuality,
  /// Miranda and Martha's gamma / gamma*.
  GammaRatio
};

constexpr std::array MeasureNames = { "MeanRatio", "ShortestEdge", "LongestEdge",
  "PerimeterQuality", "InradiusQuality", "GammaRatio" };

void Assess(const MetricField& metric, Id t, std::vector<NamedValues>& measures)
{
  const SurfaceMesh& mesh = metric.Mesh();
  const Tensor atCentre = metric.At(BarycentricPoint::AtCentre(t));
  Vec3 lengths;
  Vec3 sides;
  for (Id k = 0; k < 3; ++k)
  {
    lengths[k] = metric.Length(3 * t + k);
    sides[k] = std::sqrt(atCentre.SquaredLength(mesh.EdgeVector(3 * t + k)));
  }
  // The longest side and the height on it, which stay accurate in a sliver.
  Id k = 0;
  const double longest = sides.maxCoeff(&k);
  const Vec3 base = mesh.EdgeVector(3 * t + k);
  const Vec3 side = mesh.EdgeVector(3 * t + Next(k));
  const double height =
    std::sqrt(atCentre.SquaredLength(side - base * (base.dot(atCentre * side) / Square(longest))));
  const double area = longest * height / 2;
  const double meanRatio = 4 * std::sqrt(3.0) * area / sides.squaredNorm();
  measures[MeanRatio].values[t] = meanRatio;
  measures[ShortestEdge].values[t] = lengths.minCoeff();
  measures[LongestEdge].values[t] = lengths.maxCoeff();
  measures[PerimeterQuality].values[t] = 27 * Square(area / Square(sides.sum() / 2));
  measures[InradiusQuality].values[t] = 4 * std::sqrt(3.0) * area / (sides.sum() * longest);
  measures[GammaRatio].values[t] = 1 / std::max(meanRatio, 1e-30);
}

std::vector<NamedValues> Summarise(
  const MetricField& metric, const std::vector<NamedValues>& measures, const Execution& execution)
{
  const SurfaceMesh& mesh = metric.Mesh();
  const auto sum = [&](const std::function<double(Id)>& term)
  { return SumOverTriangles(mesh, execution, term); };
  const auto extreme = [&](Measure measure, bool largest)
  {
    const double top = mesh.sharing.communicator->Max(execution.Max(mesh.TriangleCount(),
      [&](Id t)
      {
        const double value = measures[measure].values[t];
        return !mesh.sharing.OwnsTriangle(t) ? 0 : largest ? value : 1 / value;
      }));
    return largest ? top : 1 / top;
  };
  // Each triangle on an edge counts its fraction of it, so that pieces add up.
  const auto edges = [&](bool onlyUnit)
  {
    return sum(
      [&](Id t)
      {
        double count = 0;
        for (Id h = 3 * t; h < 3 * t + 3; ++h)
        {
          const double squared = onlyUnit ? Square(metric.Length(h)) : 1;

          count += squared >= 0.5 && squared <= 2 ? 1.0 / SiblingCount(mesh.siblings, h) : 0;
        }
        return count;
      });
  };
  const double triangles = sum([](Id) { return 1; });
  const double unitEdges = edges(true);
  return { { "NumberOfTriangles", 1, { triangles } },
    { "WantedNumberOfTriangles", 1, { std::round(metric.TriangleCount(execution).total) } },
    { "UnitEdgeShare", 1, { unitEdges / edges(false) } },
    { "MeanQuality", 1, { sum([&](Id t) { return measures[MeanRatio].values[t]; }) / triangles } },
    { "WorstQuality", 1, { extreme(MeanRatio, false) } },
    { "ShortestEdge", 1, { extreme(ShortestEdge, false) } },
    { "LongestEdge", 1, { extreme(LongestEdge, true) } } };
}

} // namespace

QualityReport AssessQuality(const MetricField& metric, const Execution& execution)
{
  QualityReport report;
  const Id count = metric.Mesh().TriangleCount();
  for (const char* name : MeasureNames)
  {
    report.ofTriangles.push_back(NamedValues::Zeros(name, 1, count));
  }
  execution.ForEach(count, [&](Id t) { Assess(metric, t, report.ofTriangles); });
  execution.Report(0.5);
  report.summary = Summarise(metric, report.ofTriangles, execution);
  return report;
}

} // namespace surfadapt
