#include "Core/Parametric/CellCurvature.h"

#include "Core/Base/Geometry.h"

#include <array>

namespace surfadapt::parametric
{
namespace
{

struct Probe
{
  Vec3 point;
  Vec3 normal;
};

/// A fold can hide between two equal normals, but then the chord leaves their tangent planes.
double TurningRate(const Probe& a, const Probe& b)
{
  const Vec3 chord = b.point - a.point;
  const double length = chord.norm();
  if (!(length > 1e-11 * a.point.norm()))
  {
    return 0;
  }
  const double rise = std::abs(chord.dot(a.normal)) + std::abs(chord.dot(b.normal));
  return std::max(AngleBetween(a.normal, b.normal), rise / length) / length;
}

/// The larger principal curvature, from the change of the normal along the two diagonals.
double PrincipalCurvature(const std::array<Probe, 4>& corners)
{
  const Tangents diagonals{ corners[3].point - corners[0].point,
    corners[2].point - corners[1].point };
  const Tangents turns{ corners[3].normal - corners[0].normal,
    corners[2].normal - corners[1].normal };
  const Vec3 normal = diagonals.Normal();
  const auto hasNormal = [](const Probe& probe) { return !probe.normal.isZero(); };
  if (normal.isZero() || !std::all_of(corners.begin(), corners.end(), hasNormal))
  {
    return 0;
  }
  const TangentFrame frame(normal);
  const Vec3 x = turns.MoveFor(diagonals.StepFor(frame.x));
  const Vec3 y = turns.MoveFor(diagonals.StepFor(frame.y));
  const double mean = (x.squaredNorm() + y.squaredNorm()) / 2;
  return std::sqrt(mean + std::hypot(mean - y.squaredNorm(), x.dot(y)));
}

} // namespace

CellCurvature EstimateCellCurvature(const Patch& patch, const Box& cell)
{
  const auto centre = patch.SampleAt(cell.center());
  if (!centre)
  {
    return {};
  }
  // A collapsed side has no normal, so the samples keep off the domain's sides.
  const Vec2 inset = 0.02 * cell.sizes();
  const Box probed = cell.intersection(Box(patch.domain.min() + inset, patch.domain.max() - inset));
  const Probe middle{ centre->point, centre->tangents.Normal() };
  std::array<Probe, 4> corners;
  double curvature = 0;
  for (int k = 0; k < 4; ++k)
  {
    const auto sample = patch.SampleAt(probed.corner(static_cast<Box::CornerType>(k)));
    if (!sample)
    {
      return {};
    }
    corners[k] = { sample->point, sample->tangents.Normal() };
    curvature = std::max(curvature, TurningRate(middle, corners[k]));
  }
  return { std::max(curvature, PrincipalCurvature(corners)),
    Vec2(centre->tangents.du.norm(), centre->tangents.dv.norm()).cwiseProduct(cell.sizes()) };
}

} // namespace surfadapt::parametric
