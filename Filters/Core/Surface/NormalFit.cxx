#include "Core/Surface/NormalFit.h"

#include "Core/Base/Geometry.h"
#include "Core/Base/LeastSquares.h"
#include "Core/Surface/WallNormalLine.h"

namespace surfadapt
{

bool NormalFit::IsTip(Id fan) const
{
  return mesh.PointHas(mesh.corners[mesh.fans.firstCorner[fan]], point::ConeTip);
}

void NormalFit::GatherRings(Id fan)
{
  rings.Start(fan);
  const std::vector<Id>& fans = rings.Members();
  // Beyond a tip or the edge of a face the surface is another function.
  const auto leadsOn = [&](Id other) { return kinds[other] != FanKind::Exact && !IsTip(other); };
  rings.Grow(leadsOn);
  // Damping keeps the higher terms small where the points do not determine them. A fit from one
  // side extrapolates and needs more; a strip between two curves, as CAD exports a ruled face,
  // most.
  const auto isOpen = [&](Id any) { return mesh.Has(mesh.fans.firstCorner[any], edge::Sharp); };
  isOneSided = isOpen(fan) && !std::all_of(fans.begin(), fans.end(), isOpen);
  isOnStrip = isOpen(fan) && !isOneSided;
  damping = isOneSided ? Vec2(1e-3, 0.015) : isOnStrip ? Vec2(0.05, 5) : Vec2(1e-5, 3e-3);
  if (isOneSided && Count(fans) < 14)
  {
    rings.Grow(leadsOn);
  }
  const Vec3& centre = mesh.Position(mesh.fans.firstCorner[fan]);
  offsets.clear();
  for (const Id other : fans)
  {
    offsets.emplace_back(mesh.Position(mesh.fans.firstCorner[other]) - centre);
  }
}

NormalFit::Result NormalFit::Fit(const Vec3& guess) const
{
  const TangentFrame frame(guess);
  const Id firstRingSize = rings.FirstRingSize();
  Mat2 covariance = Mat2::Zero();
  for (Id i = 0; i < firstRingSize; ++i)
  {
    const Vec2 p = frame.Flatten(offsets[i]);
    covariance += p * p.transpose();
  }
  const Mat2 whitening = Whitening(covariance * (2.0 / firstRingSize));

  using Terms = NormalEquations<9>::Vector;
  NormalEquations<9> equations;
  Terms right = Terms::Zero();
  double heights = 0;
  double distances = 0;
  double weights = 0;
  for (const Vec3& offset : offsets)
  {
    const Vec2 flat = frame.Flatten(offset);
    // Scaled so that every circle that touches the plane at the centre becomes a parabola: the fit
    // is then exact on a sphere, however far round it the rings reach.
    const double upright = flat.squaredNorm() / offset.squaredNorm();
    const double height = offset.dot(guess) * upright;
    const Vec2 p = whitening * flat;
    const double x = p.x();
    const double y = p.y();
    // The roots of the binomial coefficients make the damping below the same in every direction.
    Terms terms;
    terms << x, y, x * x, std::sqrt(2.0) * x * y, y * y, x * x * x, std::sqrt(3.0) * x * x * y,
      std::sqrt(3.0) * x * y * y, y * y * y;
    const double farness = 0.5 + p.squaredNorm();
    const double weight = Square(upright) / (farness * farness * farness);
    equations.AddRow(terms, weight);
    right += weight * height * terms;
    heights += weight * height * height;
    weights += weight;
    distances += weight * flat.squaredNorm();
  }
  Terms pull = Terms::Zero();
  pull.segment<3>(2).setConstant(damping[0]);
  Terms allDamping = pull;
  allDamping.tail<4>().setConstant(damping[1]);
  equations.Damp(allDamping);
  equations.Factor();
  // From one side, curvature that the damping takes away would turn into slope.
  const Terms solution = equations.SolveUndamped(right, pull, isOneSided ? 2 : 0);
  const Vec2 slope = whitening.transpose() * solution.head<2>();
  if (!slope.allFinite())
  {
    return { guess, 0, 0 };
  }
  const double misfit =
    heights - solution.dot(right) - solution.dot(allDamping.cwiseProduct(solution));
  // The fit follows the near points, which have most of the weight, and so misses them by less than
  // they scatter.
  constexpr double MisfitGain = 1.5;
  // As a fraction of the heights, or where those are next to nothing of the distances.
  constexpr double Smooth = 0.06;
  const double fraction = std::sqrt(std::max(0.0, misfit) / (heights + 0.002 * distances));
  return { (guess - frame.Lift(slope)).normalized(),
    std::clamp((fraction - Smooth) / Smooth, 0.0, 1.0),
    HasPointsToSpare() ? MisfitGain * std::sqrt(std::max(0.0, misfit) / weights) : 0 };
}

NormalFit::Result NormalFit::Normal(Id fan, const Vec3& guess, bool limitsOvershoot)
{
  GatherRings(fan);
  Result fit = Fit(guess);
  constexpr double TiltWorthRefitting = 0.05;
  if ((fit.normal - guess).norm() > TiltWorthRefitting)
  {
    fit = Fit(fit.normal);
  }
  Vec3 normal =
    (fit.normal + (limitsOvershoot ? fit.roughness : 0) * (guess - fit.normal)).normalized();
  if (const auto line = FindWallNormalLine(Count(offsets), [&](Id i) { return offsets[i]; }))
  {
    normal = Reject(normal, line->tangent).normalized();
  }
  // An edge to the tip of a cone is one of its straight lines.
  const auto isTip = [&](Id other) { return IsTip(other); };
  const std::vector<Id>& fans = rings.Members();
  const auto ringEnd = fans.begin() + rings.FirstRingSize();
  if (std::count_if(fans.begin(), ringEnd, isTip) == 1)
  {
    normal = Reject(
      normal, offsets[std::find_if(fans.begin(), ringEnd, isTip) - fans.begin()].normalized())
               .normalized();
  }
  return { normal, fit.roughness, fit.misfit };
}

} // namespace surfadapt
