#pragma once

#include "Core/Parametric/Surface.h"

namespace surfadapt::parametric
{

/// A rational tensor-product Bezier patch over the unit square.
class BezierQuad : public Surface
{
public:
  /// Each control point is x, y, z and a weight; u runs fastest. Throws InputError unless all
  /// are finite and the weights give a positive denominator.
  BezierQuad(int degreeU, int degreeV, std::vector<Eigen::Vector4d> controlPoints);

  Box Domain() const override { return { Vec2::Zero(), Vec2::Ones() }; }
  Vec3 PointAt(const Vec2& uv) const override { return SampleAt(uv).point; }
  Sample SampleAt(const Vec2& uv) const override;

private:
  /// Bernstein polynomials and their derivatives at one parameter.
  struct Basis
  {
    explicit Basis(int degree);
    void MoveTo(double t);

    std::vector<double> values;
    std::vector<double> slopes;
  };

  /// Homogeneous, and relative to the origin, so that a far patch loses no digits.
  std::vector<Eigen::Vector4d> net;
  Vec3 origin;
  mutable Basis alongU;
  mutable Basis alongV;
};

} // namespace surfadapt::parametric
