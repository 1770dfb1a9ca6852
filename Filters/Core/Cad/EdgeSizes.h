#pragma once

#include "Core/Base/NearestSearch.h"
#include "Core/Parametric/SizeRules.h"

#include <array>

namespace surfadapt::cad
{

/// A size that is wanted along a segment, which may be a point.
struct SizeSource
{
  static SizeSource At(const Vec3& point, double size)
  {
    return { { point, point }, { size, size } };
  }

  std::array<Vec3, 2> ends;
  std::array<double, 2> sizes;
};

/// The sizes on a body's edges. They grow from the sources through space, so edges that run close
/// together get the same sizes, whichever faces they belong to.
class EdgeSizes
{
public:
  /// Both outlive this.
  EdgeSizes(const std::vector<SizeSource>& itsSources, const parametric::SizeRules& itsRules,
    const Execution& execution);

  double At(const Vec3& point) const;
  double Least() const { return least; }

private:
  const std::vector<SizeSource>& sources;
  const parametric::SizeRules& rules;
  NearestSearch search;
  double least;
};

} // namespace surfadapt::cad
