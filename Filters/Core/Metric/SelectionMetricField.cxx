#include "Core/Metric/SelectionMetricField.h"

#include "Core/Base/NearestSearch.h"
#include "Core/Metric/SampledMetricField.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{
namespace
{

class SelectionBorder
{
public:
  using Edge = std::array<Vec3, 2>;

  SelectionBorder(std::vector<Edge> border, const Execution& execution)
    : edges(std::move(border))
    , longest(execution.Max(Count(edges), [&](Id i) { return LengthOf(i); }))
    , shortFirst(
        Boxes(execution), execution.Map(Count(edges), [&](Id i) { return ShortOffset(i); }))
    , longFirst(Boxes(execution), execution.Map(Count(edges), [&](Id i) { return LongOffset(i); }))
  {
  }

  /// On the metric's sizes.
  double FactorAt(const Vec3& position, const Tensor& metric) const
  {
    const auto wayTo = [&](Id i) -> Vec3
    { return FootOnSegment(position, edges[i][0], edges[i][1]) - position; };
    const auto measure = [&](const Vec3& v) { return std::sqrt(metric.SquaredLength(v)); };
    const double size = SmallestSize(metric);
    double factor = 1;
    if (const Id i = longFirst
                       .Find(position, (longest - size) / Slope,
                         [&](Id any) { return LongOffset(any) + wayTo(any).norm(); })
                       .item;
        i != NoId)
    {
      factor =
        std::max(factor, measure(edges[i][1] - edges[i][0]) / Slack - Slope * measure(wayTo(i)));
    }
    if (const Id i = shortFirst
                       .Find(position, factor * size / Slope,
                         [&](Id any) { return ShortOffset(any) + wayTo(any).norm(); })
                       .item;
        i != NoId)
    {
      factor =
        std::min(factor, measure(edges[i][1] - edges[i][0]) * Slack + Slope * measure(wayTo(i)));
    }
    return factor;
  }

private:
  /// About the steepest that leaves fair triangles, so that most of the selection gets its size.
  static constexpr double Slope = 0.55;
  /// An edge that is within this ratio of the size fits it.
  static constexpr double Slack = 1.15;

  double LengthOf(Id i) const { return (edges[i][1] - edges[i][0]).norm(); }
  double ShortOffset(Id i) const { return Slack * LengthOf(i) / Slope; }
  double LongOffset(Id i) const { return (longest - LengthOf(i) / Slack) / Slope; }

  std::vector<Eigen::AlignedBox3d> Boxes(const Execution& execution) const
  {
    return execution.Map(Count(edges),
      [&](Id i)
      { return Eigen::AlignedBox3d(Eigen::AlignedBox3d(edges[i][0]).extend(edges[i][1])); });
  }

  std::vector<Edge> edges;
  double longest;
  NearestSearch shortFirst;
  NearestSearch longFirst;
};

} // namespace

std::unique_ptr<MetricField> GradeIntoUnselected(
  const std::shared_ptr<const MetricField>& field, const Execution& execution)
{
  const SurfaceMesh& mesh = field->Mesh();
  const std::vector<Id> sides = execution.Select(Count(mesh.corners),
    [&](Id h)
    {
      return mesh.sharing.OwnsTriangle(TriangleOf(h)) && mesh.IsSelected(TriangleOf(h)) &&
        !mesh.IsSelected(TriangleOf(mesh.siblings[h]));
    });
  const auto border = std::make_shared<SelectionBorder>(
    mesh.sharing.communicator->AllGather(execution.Map(Count(sides),
      [&](Id i) {
        return SelectionBorder::Edge{ mesh.Position(sides[i]), mesh.Position(Next(sides[i])) };
      })),
    execution);
  const auto metricAt = [&mesh, field, border](const BarycentricPoint& location)
  {
    const Tensor metric = field->At(location);
    return !mesh.IsOfRest(location.triangle)
      ? metric * (1 / Square(border->FactorAt(FlatPosition(mesh, location), metric)))
      : metric;
  };
  return std::make_unique<SampledMetricField>(
    mesh, metricAt, field->IsIsotropic(), field->Interpolation(), execution);
}

} // namespace surfadapt
