#pragma once

#include "Core/Mesh/Sharing.h"

#include <functional>
#include <map>

namespace surfadapt
{

/// Sets of triangles, such as planar regions, that may reach over several processes. Each sees
/// only a part of such a set, and the parts are matched by the halo's triangles.
class SpreadSets
{
public:
  /// `setOfTriangle` names each set by one of its triangles, and like `shared` outlives this. Only
  /// the sets that pass the test here or elsewhere are matched. `isReversed` may be empty; across a
  /// halo triangle for which it is set, sums change their sign.
  SpreadSets(const Sharing& shared, const std::vector<Id>& setOfTriangle,
    const std::function<bool(Id)>& maySpread, const std::vector<bool>& isReversed = {});

  /// Sets the totals of the matched sets to the sum of term(triangle) over the whole surface.
  void Sum(const std::function<double(Id)>& term, std::vector<double>& totals) const;

private:
  /// The number of a whole set, and the sign with which a part counts in it.
  struct Whole
  {
    Id number;
    double sign;
  };

  const Sharing& sharing;
  const std::vector<Id>& setOf;
  std::map<Id, Whole> wholeOfSet;
  Id wholeCount = 0;
};

} // namespace surfadapt
