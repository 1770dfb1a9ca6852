#include "Core/Cad/EdgeSizes.h"

#include "Core/Base/Geometry.h"

namespace surfadapt::cad
{

EdgeSizes::EdgeSizes(const std::vector<SizeSource>& itsSources,
  const parametric::SizeRules& itsRules, const Execution& execution)
  : sources(itsSources)
  , rules(itsRules)
  , search(
      execution.Map(Count(sources),
        [&](Id i) { return Eigen::AlignedBox3d(sources[i].ends[0]).extend(sources[i].ends[1]); }),
      execution.Map(Count(sources),
        [&](Id i) { return std::min(sources[i].sizes[0], sources[i].sizes[1]) / rules.growth; }),
      execution)
  , least(rules.largest)
{
  for (const SizeSource& source : sources)
  {
    least = std::min({ least, source.sizes[0], source.sizes[1] });
  }
}

double EdgeSizes::At(const Vec3& point) const
{
  // In units of distance: how far a size would have grown from nothing.
  const auto grown = [&](Id i)
  {
    const auto& [ends, sizes] = sources[i];
    const auto from = [&, &ends = ends, &sizes = sizes](double share)
    {
      return (sizes[0] + share * (sizes[1] - sizes[0])) / rules.growth +
        (ends[0] + share * (ends[1] - ends[0]) - point).norm();
    };
    return std::min(
      from(sizes[0] < sizes[1] ? 0 : 1), from(NearestOnSegment(point, ends[0], ends[1])));
  };
  return std::min(rules.largest,
    rules.growth * search.Find(point, rules.largest / rules.growth, std::cref(grown)).distance);
}

} // namespace surfadapt::cad
