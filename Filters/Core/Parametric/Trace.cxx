#include "Core/Parametric/Trace.h"

#include <array>

namespace surfadapt::parametric
{

Trace::Nearest Trace::NearestTo(const Vec3& target) const
{
  const auto at = [&](double fraction) {
    return Nearest{ fraction, (PointAt(fraction) - target).norm() };
  };
  constexpr int Cuts = 32;
  std::array<Nearest, Cuts + 1> samples;
  for (int i = 0; i <= Cuts; ++i)
  {
    samples[i] = at(static_cast<double>(i) / Cuts);
  }
  // Every dip is followed down: a closed curve has one at each end.
  Nearest best;
  for (int i = 0; i <= Cuts; ++i)
  {
    Nearest dip = samples[i];
    if (!(dip.distance <= samples[std::max(i - 1, 0)].distance &&
          dip.distance <= samples[std::min(i + 1, Cuts)].distance))
    {
      continue;
    }
    for (int halvings = 1; halvings <= 40; ++halvings)
    {
      const double step = std::ldexp(1.0 / Cuts, -halvings);
      for (const double fraction : { dip.fraction - step, dip.fraction + step })
      {
        const Nearest beside = at(std::clamp(fraction, 0.0, 1.0));
        dip = beside.distance < dip.distance ? beside : dip;
      }
    }
    best = dip.distance < best.distance ? dip : best;
  }
  return best;
}

} // namespace surfadapt::parametric
