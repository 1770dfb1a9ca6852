#include "Core/Parametric/CurveOnSurface.h"

#include <array>
#include <utility>

namespace surfadapt::parametric
{
namespace
{

/// Uneven, so that no periodic surface passes a test by its symmetry.
constexpr std::array<double, 9> TestFractions{ 0, 0.073, 0.211, 0.347, 0.529, 0.661, 0.803, 0.941,
  1 };

template <typename Test>
bool AllAlong(Test&& test)
{
  return std::all_of(TestFractions.begin(), TestFractions.end(), test);
}

} // namespace

CurveOnSurface::Nearest CurveOnSurface::NearestTo(const Vec3& target) const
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

std::optional<Eigen::AlignedBox3d> CurveOnSurface::RoughBounds() const
{
  Eigen::AlignedBox3d box;
  const bool isFinite =
    AllAlong([&](double f) { return box.extend(PointAt(f)).sizes().allFinite(); });
  return isFinite ? std::optional(box) : std::nullopt;
}

bool AreInStep(const CurveOnSurface& a, const CurveOnSurface& b, double tolerance)
{
  return AllAlong([&](double f) { return (a.PointAt(f) - b.PointAt(f)).norm() <= tolerance; });
}

bool Coincide(const CurveOnSurface& a, const CurveOnSurface& b, double tolerance)
{
  double reached = 0;
  return AllAlong(
    [&](double f)
    {
      if (f == 0 || f == 1)
      {
        return (a.PointAt(f) - b.PointAt(f)).norm() <= tolerance;
      }
      const CurveOnSurface::Nearest nearest = b.NearestTo(a.PointAt(f));
      if (!(nearest.distance <= tolerance))
      {
        return false;
      }
      const bool hasAdvanced = reached < nearest.fraction;
      reached = nearest.fraction;
      return hasAdvanced;
    });
}

} // namespace surfadapt::parametric
