#pragma once

#include "Core/Base/Geometry.h"
#include "Core/Base/LeastSquares.h"

namespace surfadapt
{

/// Fits a height function over a tangent frame to points and their normals: the criteria J1 and J2
/// of the Hermite diffuse paper, each in units of slope. `Terms` is 6 for a quadratic and 10 for a
/// cubic.
template <int Terms>
class MongeFit
{
public:
  struct Result
  {
    double height;
    Vec2 slope;
    Mat2 secondDerivatives;
  };

  /// `spread` is the covariance of the points in the frame's plane.
  MongeFit(const TangentFrame& tangentFrame, const Mat2& spread)
    : frame(tangentFrame)
    , up(frame.x.cross(frame.y))
    , whitening(Whitening(spread))
  {
  }

  /// A point at `offset` from the frame's origin. Errors in height count as slopes over `reach`.
  void AddPoint(const Vec3& offset, double reach, double weight)
  {
    const Vec2 flat = frame.Flatten(offset);
    // Scaled so that every circle that touches the plane at the origin becomes a parabola.
    const double upright = flat.isZero(0) ? 1 : flat.squaredNorm() / offset.squaredNorm();
    Add(Powers(whitening * flat), offset.dot(up) * upright, weight / Square(reach));
  }

  void AddNormal(const Vec3& offset, const Vec3& normal, double weight)
  {
    const Vec2 p = whitening * frame.Flatten(offset);
    Vector byX = Vector::Zero();
    Vector byY = Vector::Zero();
    byX.template head<6>() << 0, 1, 0, 2 * p.x(), p.y(), 0;
    byY.template head<6>() << 0, 0, 1, 0, p.x(), 2 * p.y();
    if constexpr (Terms == 10)
    {
      byX.template tail<4>() << 3 * p.x() * p.x(), 2 * Root3 * p.x() * p.y(), Root3 * p.y() * p.y(),
        0;
      byY.template tail<4>() << 0, Root3 * p.x() * p.x(), 2 * Root3 * p.x() * p.y(),
        3 * p.y() * p.y();
    }
    // The sine in place of the slope is linear in the distance on those same circles.
    const Vec2 sines = -frame.Flatten(normal);
    Add(whitening(0, 0) * byX + whitening(1, 0) * byY, sines.x(), weight);
    Add(whitening(0, 1) * byX + whitening(1, 1) * byY, sines.y(), weight);
  }

  /// At the origin. The terms above `degree` are left out. Not finite if the rest is undetermined.
  Result Solve(int degree)
  {
    const double unit = whitening.squaredNorm();
    Vector damping = Vector::Zero();
    damping.template segment<3>(3).setConstant(degree >= 2 ? 1e-14 * unit : 1e14 * unit);
    damping.tail(Terms - 6).setConstant(degree >= 3 ? 0.02 * unit : 1e14 * unit);
    equations.Damp(damping);
    equations.Factor();
    const Vector c = equations.Solve(right);
    Mat2 second;
    second << 2 * c[3], c[4], c[4], 2 * c[5];
    return { c[0], whitening.transpose() * c.template segment<2>(1),
      whitening.transpose() * second * whitening };
  }

private:
  using Vector = typename NormalEquations<Terms>::Vector;
  static constexpr double Root3 = 1.7320508075688772;

  static Vector Powers(const Vec2& p)
  {
    const double x = p.x();
    const double y = p.y();
    Vector powers;
    powers.template head<6>() << 1, x, y, x * x, x * y, y * y;
    if constexpr (Terms == 10)
    {
      // The roots of the binomial coefficients make the damping the same in every direction.
      powers.template tail<4>() << x * x * x, Root3 * x * x * y, Root3 * x * y * y, y * y * y;
    }
    return powers;
  }

  void Add(const Vector& row, double value, double weight)
  {
    equations.AddRow(row, weight);
    right += (weight * value) * row;
  }

  TangentFrame frame;
  Vec3 up;
  Mat2 whitening;
  NormalEquations<Terms> equations;
  Vector right = Vector::Zero();
};

} // namespace surfadapt
