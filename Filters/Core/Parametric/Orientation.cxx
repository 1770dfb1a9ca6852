#include "Core/Parametric/Orientation.h"

#include "Core/Base/DisjointSets.h"

namespace surfadapt::parametric
{
namespace
{

bool RunsAnticlockwise(const Span& span)
{
  const bool ascends = (span.curve.to - span.curve.from).sum() > 0;
  return ascends == (span.side == 1 || span.side == 2);
}

} // namespace

std::vector<bool> PatchesToFlip(const Seams& seams)
{
  // Member 2p is patch p as it is, and 2p + 1 is the patch turned over.
  const Id count = Count(seams.closedAxes);
  DisjointSets alike(2 * count);
  for (const Seam& seam : seams.seams)
  {
    if (seam.spans.size() == 2)
    {
      const bool disagree = RunsAnticlockwise(seam.spans[0]) == RunsAnticlockwise(seam.spans[1]);
      const Id a = 2 * seam.spans[0].patch;
      const Id b = 2 * seam.spans[1].patch + static_cast<Id>(disagree);
      if (alike.Find(a) != alike.Find(b ^ 1))
      {
        alike.Join(a, b);
        alike.Join(a ^ 1, b ^ 1);
      }
    }
  }
  std::vector<bool> flips(count);
  for (Id p = 0; p < count; ++p)
  {
    flips[p] = alike.Find(2 * p) % 2 == 1;
  }
  return flips;
}

} // namespace surfadapt::parametric
