#include "Core/Metric/GradedSizes.h"

#include "Core/Base/Triangle.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{

GradedSizes::GradedSizes(std::vector<SizeSource> list, double growth, const Execution& execution)
  : sources(std::move(list))
  , slope(growth)
  , offsets(
      execution.Map(Count(sources), [&](Id i) { return SmallestSize(sources[i].metric) / slope; }))
  , search(execution.Map(Count(sources), [&](Id i) { return BoundsOf(sources[i].corners); }),
      offsets, execution)
{
}

Tensor GradedSizes::Bound(const Vec3& position, const Tensor& metric) const
{
  if (sources.empty())
  {
    return metric;
  }
  const auto wayTo = [&](Id i) -> Vec3
  {
    const auto& [a, b, c] = sources[i].corners;
    return (b == c ? FootOnSegment(position, a, b) : Triangle(a, b, c).Foot(position)) - position;
  };
  const double largest =
    metric.IsIsotropic() ? SmallestSize(metric) : std::sqrt(Inverse(metric).Trace());
  const Id nearest =
    search.Find(position, largest / slope, [&](Id i) { return offsets[i] + wayTo(i).norm(); }).item;
  if (nearest == NoId)
  {
    return metric;
  }
  const Tensor& source = sources[nearest].metric;
  return Intersect(
    metric, source * (1 / Square(1 + slope * std::sqrt(source.SquaredLength(wayTo(nearest))))));
}

} // namespace surfadapt
