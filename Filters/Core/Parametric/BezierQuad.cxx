#include "Core/Parametric/BezierQuad.h"

#include "Core/Base/Errors.h"

namespace surfadapt::parametric
{

BezierQuad::Basis::Basis(int degree)
  : values(degree + 1)
  , slopes(degree + 1)
{
}

void BezierQuad::Basis::MoveTo(double t)
{
  // The polynomials of one degree less, outwards from the largest, so that no degree overflows.
  const int degree = Count(values) - 1;
  const int peak = std::clamp(static_cast<int>(t * degree), 0, degree - 1);
  double sum = values[peak] = 1;
  for (int i = peak + 1; i < degree; ++i)
  {
    sum += values[i] = values[i - 1] * (degree - i) * t / (i * (1 - t));
  }
  for (int i = peak; i > 0; --i)
  {
    sum += values[i - 1] = values[i] * i * (1 - t) / ((degree - i) * t);
  }
  values[degree] = 0;
  double lower = 0;
  for (int i = 0; i <= degree; ++i)
  {
    const double upper = values[i] / sum;
    values[i] = t * lower + (1 - t) * upper;
    slopes[i] = degree * (lower - upper);
    lower = upper;
  }
}

BezierQuad::BezierQuad(int degreeU, int degreeV, std::vector<Eigen::Vector4d> controlPoints)
  : net(std::move(controlPoints))
  , origin(net.front().head<3>())
  , alongU(degreeU)
  , alongV(degreeV)
{
  for (Id i = 0; i < Count(net); ++i)
  {
    const int column = i % (degreeU + 1);
    const int row = i / (degreeU + 1);
    if (!net[i].allFinite())
    {
      throw InputError("The control point (", column, ", ", row,
        ") or its weight is not finite. Give it finite values.");
    }
    const bool isCorner = column % degreeU == 0 && row % degreeV == 0;
    if (net[i].w() < 0 || (isCorner && net[i].w() == 0))
    {
      throw InputError("The control point (", column, ", ", row, ") has the weight ", net[i].w(),
        ". Make the rational weights positive.");
    }
    net[i].head<3>() = net[i].w() * (net[i].head<3>() - origin);
  }
}

Sample BezierQuad::SampleAt(const Vec2& uv) const
{
  using Vec4 = Eigen::Vector4d;
  alongU.MoveTo(uv.x());
  alongV.MoveTo(uv.y());
  Vec4 value = Vec4::Zero();
  Vec4 du = Vec4::Zero();
  Vec4 dv = Vec4::Zero();
  auto control = net.begin();
  for (Id j = 0; j < Count(alongV.values); ++j)
  {
    Vec4 row = Vec4::Zero();
    Vec4 rowSlope = Vec4::Zero();
    for (Id i = 0; i < Count(alongU.values); ++i, ++control)
    {
      row += alongU.values[i] * *control;
      rowSlope += alongU.slopes[i] * *control;
    }
    value += alongV.values[j] * row;
    du += alongV.values[j] * rowSlope;
    dv += alongV.slopes[j] * row;
  }
  const Vec3 point = value.head<3>() / value.w();
  return { origin + point,
    { (du.head<3>() - du.w() * point) / value.w(), (dv.head<3>() - dv.w() * point) / value.w() } };
}

} // namespace surfadapt::parametric
