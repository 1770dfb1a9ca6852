#include "Core/Surface/NormalFit.h"

#include "Core/Base/Geometry.h"

#include <Eigen/Cholesky>

namespace surfadapt
{
namespace
{

/// A fan with more triangles says little about any one of its neighbours, and to gather its ring
/// for each of them would take quadratic time.
constexpr Id MostValence = 24;

bool IsHub(const SurfaceMesh& mesh, Id fan)
{
  Id corner = mesh.fans.firstCorner[fan];
  for (Id count = 0; count < MostValence; ++count)
  {
    if (mesh.Has(Previous(corner), edge::Sharp))
    {
      return false;
    }
    corner = mesh.mates[Previous(corner)];
    if (corner == mesh.fans.firstCorner[fan])
    {
      return false;
    }
  }
  return true;
}

} // namespace

void NormalFit::GatherRings(Id fan)
{
  const Vec3& centre = mesh.Position(mesh.fans.firstCorner[fan]);
  fans.clear();
  offsets.clear();
  const auto add = [&](Id corner)
  {
    fans.push_back(mesh.fans.ofCorner[corner]);
    offsets.emplace_back(mesh.Position(corner) - centre);
  };
  mesh.ForEachNeighbour(mesh.fans, fan, add);
  firstRingSize = Count(fans);
  // Damping keeps the higher terms small where the points do not determine them. A fit from one
  // side extrapolates and needs more; a strip between two curves, as CAD exports a ruled face,
  // most.
  const auto isOpen = [&](Id any) { return mesh.Has(mesh.fans.firstCorner[any], edge::Sharp); };
  isOneSided = isOpen(fan) && !std::all_of(fans.begin(), fans.end(), isOpen);
  damping = isOneSided ? Vec2(1e-3, 0.1) : isOpen(fan) ? Vec2(0.05, 5) : Vec2(1e-5, 3e-3);
  for (Id i = 0; i < firstRingSize && firstRingSize <= MostValence; ++i)
  {
    // Beyond a tip or the edge of a plane the surface is another function.
    const Id neighbour = fans[i];
    if (kinds[neighbour] == FanKind::Planar || IsHub(mesh, neighbour) ||
      mesh.PointHas(mesh.corners[mesh.fans.firstCorner[neighbour]], point::Tip))
    {
      continue;
    }
    mesh.ForEachNeighbour(mesh.fans, neighbour,
      [&](Id corner)
      {
        const Id other = mesh.fans.ofCorner[corner];
        if (other != fan && std::find(fans.begin(), fans.end(), other) == fans.end())
        {
          add(corner);
        }
      });
  }
}

Vec3 NormalFit::Fit(const Vec3& guess) const
{
  const TangentFrame frame(guess);
  Mat2 covariance = Mat2::Zero();
  for (Id i = 0; i < firstRingSize; ++i)
  {
    const Vec2 p = frame.Flatten(offsets[i]);
    covariance += p * p.transpose();
  }
  const Mat2 whitening = Whitening(covariance * (2.0 / firstRingSize));

  using Terms = Eigen::Matrix<double, 9, 1>;
  Eigen::Matrix<double, 9, 9> matrix = Eigen::Matrix<double, 9, 9>::Zero();
  Terms right = Terms::Zero();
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
    matrix.noalias() += (weight * terms) * terms.transpose();
    right += weight * height * terms;
  }
  matrix.diagonal().segment<3>(2).array() += damping[0];
  matrix.diagonal().tail<4>().array() += damping[1];
  const Eigen::LLT<Eigen::Matrix<double, 9, 9>> factors(matrix);
  Terms solution = factors.solve(right);
  // From one side, curvature that the damping takes away turns into slope. Damping towards the last
  // solution gives back what the points do determine.
  for (Id step = 0; step < 2 && isOneSided; ++step)
  {
    Terms pulled = right;
    pulled.segment<3>(2) += damping[0] * solution.segment<3>(2);
    solution = factors.solve(pulled);
  }
  const Vec2 slope = whitening.transpose() * solution.head<2>();
  return slope.allFinite() ? Vec3((guess - frame.Lift(slope)).normalized()) : guess;
}

Vec3 NormalFit::Normal(Id fan, const Vec3& guess)
{
  GatherRings(fan);
  Vec3 normal = Fit(guess);
  constexpr double TiltWorthRefitting = 0.05;
  if ((normal - guess).norm() > TiltWorthRefitting)
  {
    normal = Fit(normal);
  }
  // An edge to the tip of a cone is one of its straight lines.
  const auto isTip = [&](Id other)
  { return mesh.PointHas(mesh.corners[mesh.fans.firstCorner[other]], point::Tip); };
  const auto ringEnd = fans.begin() + firstRingSize;
  if (std::count_if(fans.begin(), ringEnd, isTip) == 1)
  {
    normal = Reject(
      normal, offsets[std::find_if(fans.begin(), ringEnd, isTip) - fans.begin()].normalized())
               .normalized();
  }
  return normal;
}

} // namespace surfadapt
