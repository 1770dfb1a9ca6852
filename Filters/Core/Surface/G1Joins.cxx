#include "Core/Surface/G1Joins.h"

namespace surfadapt
{
namespace
{

/// The factors with which `a` and `b` add up to the part of `v` in their plane.
Vec2 Decompose(const Vec3& v, const Vec3& a, const Vec3& b)
{
  const Vec3 normal = a.cross(b);
  return Vec2(v.cross(b).dot(normal), a.cross(v).dot(normal)) / normal.squaredNorm();
}

} // namespace

InnerPair FarinJoin(const Row& edge, const Row& row, const Row& otherRow)
{
  const std::array<Vec3, 3> steps = { edge[1] - edge[0], edge[2] - edge[1], edge[3] - edge[2] };
  // Equations 2.23 and 2.25: (alpha2, alpha) at the start and (-alpha3, alpha) at the finish.
  const Vec2 start = Decompose(otherRow[0] - edge[0], steps[0], row[0] - edge[0]);
  const Vec2 finish = Decompose(otherRow[3] - edge[3], steps[2], row[3] - edge[3]);
  const double alpha = (start[1] + finish[1]) / 2;
  InnerPair pair;
  for (Id i = 1; i <= 2; ++i)
  {
    const Vec3 mismatch = ((3 - i) * start[0] * steps[i] + i * finish[0] * steps[i - 1]) / 3 +
      alpha * (row[i] - edge[i]) - (otherRow[i] - edge[i]);
    pair.col(i - 1) = row[i] - mismatch * (alpha / (alpha * alpha + 1));
  }
  return pair;
}

InnerPair ChiyokuraKimuraJoin(
  const Row& edge, const Row& row, const Vec3& startNormal, const Vec3& finishNormal)
{
  const std::array<Vec3, 3> steps = { edge[1] - edge[0], edge[2] - edge[1], edge[3] - edge[2] };
  // Both sides share this field across the edge, which is linear between its ends.
  const Vec3 startAcross = startNormal.cross(steps[0]).normalized();
  const Vec3 finishAcross = finishNormal.cross(steps[2]).normalized();
  const Vec3 middleAcross = (startAcross + finishAcross) / 2;
  const Vec2 start = Decompose(row[0] - edge[0], steps[0], startAcross);
  const Vec2 finish = Decompose(row[3] - edge[3], steps[2], finishAcross);
  return PairOf(edge[1] +
      (2 * (start[0] * steps[1] + start[1] * middleAcross) + finish[0] * steps[0] +
        finish[1] * startAcross) /
        3,
    edge[2] +
      (2 * (finish[0] * steps[1] + finish[1] * middleAcross) + start[0] * steps[2] +
        start[1] * finishAcross) /
        3);
}

} // namespace surfadapt
