#include "Core/Base/ExactPredicates.h"

#include <array>
#include <limits>

namespace surfadapt
{
namespace
{

/// Well above the relative error of either determinant in floating point.
constexpr double DeterminantError = 8 * std::numeric_limits<double>::epsilon();

/// A rounded result, and what the rounding lost.
using ExactPair = std::array<double, 2>;

ExactPair ExactSum(double a, double b)
{
  const double sum = a + b;
  const double fromB = sum - a;
  return { sum, (a - (sum - fromB)) + (b - fromB) };
}

ExactPair ExactProduct(double a, double b)
{
  // No compiler may fuse this product into a later sum.
  const volatile double product = a * b;
  return { product, std::fma(a, b, -product) };
}

/// An exact sum, as terms that do not overlap and grow in size.
class Expansion
{
public:
  void Add(double value)
  {
    Id kept = 0;
    for (Id i = 0; i < count; ++i)
    {
      const auto [sum, lost] = ExactSum(value, terms[i]);
      value = sum;
      if (lost != 0)
      {
        terms[kept] = lost;
        ++kept;
      }
    }
    terms[kept] = value;
    count = value != 0 ? kept + 1 : kept;
  }

  /// Adds the product of a number and of any further factors.
  template <typename... Factors>
  void Add(double value, const ExactPair& factor, const Factors&... rest)
  {
    for (const double part : factor)
    {
      if (value != 0 && part != 0)
      {
        const auto [product, lost] = ExactProduct(value, part);
        Add(product, rest...);
        Add(lost, rest...);
      }
    }
  }

  int Sign() const { return count == 0 ? 0 : terms[count - 1] > 0 ? 1 : -1; }

private:
  /// Each addition makes at most one term, and the larger determinant has 6 times 64.
  std::array<double, 6 * 64 + 1> terms; // NOLINT(cppcoreguidelines-pro-type-member-init)
  Id count = 0;
};

} // namespace

int ExactOrient2d(const Vec2& a, const Vec2& b, const Vec2& c)
{
  const double left = (b.x() - a.x()) * (c.y() - a.y());
  const double right = (b.y() - a.y()) * (c.x() - a.x());
  if (std::abs(left - right) > DeterminantError * (std::abs(left) + std::abs(right)))
  {
    return left > right ? 1 : -1;
  }
  Expansion sum;
  sum.Add(1, ExactSum(b.x(), -a.x()), ExactSum(c.y(), -a.y()));
  sum.Add(-1, ExactSum(b.y(), -a.y()), ExactSum(c.x(), -a.x()));
  return sum.Sign();
}

int ExactOrient3d(const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& d)
{
  const Vec3 u = b - a;
  const Vec3 v = c - a;
  const Vec3 w = d - a;
  double determinant = 0;
  double magnitude = 0;
  for (Id i = 0; i < 3; ++i)
  {
    const double left = u[(i + 1) % 3] * v[(i + 2) % 3];
    const double right = u[(i + 2) % 3] * v[(i + 1) % 3];
    determinant += w[i] * (left - right);
    magnitude += std::abs(w[i]) * (std::abs(left) + std::abs(right));
  }
  if (std::abs(determinant) > DeterminantError * magnitude)
  {
    return determinant > 0 ? 1 : -1;
  }
  const auto offset = [&](const Vec3& p, Id i) { return ExactSum(p[i % 3], -a[i % 3]); };
  Expansion sum;
  for (Id i = 0; i < 3; ++i)
  {
    sum.Add(1, offset(d, i), offset(b, i + 1), offset(c, i + 2));
    sum.Add(-1, offset(d, i), offset(b, i + 2), offset(c, i + 1));
  }
  return sum.Sign();
}

} // namespace surfadapt
