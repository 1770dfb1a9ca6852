#include "Core/Surface/BezierPatch.h"

namespace surfadapt
{
namespace
{

constexpr double Third = 1.0 / 3;

} // namespace

CubicPatch::CubicPatch(const SurfaceMesh& mesh, const Buffer<EdgeTangents>& tangents, Id triangle)
{
  const std::array<Vec3, 3> corners = { Vec3::Zero(), mesh.EdgeVector(3 * triangle),
    -mesh.EdgeVector(3 * triangle + 2) };
  for (Id k = 0; k < 3; ++k)
  {
    const EdgeTangents& edge = tangents[3 * triangle + k];
    sides[k] = { corners[k], corners[k] + edge.atStart, corners[Next(k)] + edge.atFinish,
      corners[Next(k)] };
  }
  // Equation 3.1 is the mean of three estimates, one from each side, that all reproduce quadratics.
  // In a needle only that from the short side keeps the patch between its long ones: the plain mean
  // would ripple across it.
  Vec3 centre = Vec3::Zero();
  double total = 0;
  for (Id k = 0; k < 3; ++k)
  {
    const Row& side = sides[k];
    const double weight = 1 / (side[3] - side[0]).squaredNorm();
    centre += weight *
      (0.5 * (sides[Next(k)][1] + sides[Previous(k)][2]) +
        0.25 * (side[1] - side[0] + side[2] - side[3]));
    total += weight;
  }
  centre /= total;
  for (Id k = 0; k < 3; ++k)
  {
    nearCorners[k] = Third * (corners[k] + sides[k][1] + sides[Previous(k)][2]);
    thirdCentres[k] = Third * (centre + sides[k][1] + sides[k][2]);
  }
}

Row CubicPatch::NextRow(Id k) const
{
  return { NearCorner(k), 0.5 * thirdCentres[k] + 0.25 * (nearCorners[k] + sides[k][1]),
    0.5 * thirdCentres[k] + 0.25 * (nearCorners[Next(k)] + sides[k][2]), NearCorner(Next(k)) };
}

Vec3 CubicPatch::Middle(Id k) const
{
  // (2 b16 + b11 + b13) / 4, with b11 = (b10 + b16 + b18) / 3 and b13 likewise.
  return (2 * Third) * thirdCentres[k] +
    (Third / 4) *
    (nearCorners[k] + nearCorners[Next(k)] + thirdCentres[Next(k)] + thirdCentres[Previous(k)]);
}

QuarticPatch::QuarticPatch(const CubicPatch& cubic, const InnerPair* inner)
{
  for (Id k = 0; k < 3; ++k)
  {
    const Row& side = cubic.Side(k);
    thirds[k] = { 0.25 * side[0] + 0.75 * side[1], 0.5 * (side[1] + side[2]),
      0.75 * side[2] + 0.25 * side[3], inner[k].col(0), inner[k].col(1), cubic.Middle(k) };
  }
  // Equation 3.5: each point on an inner edge is the mean of the three around it.
  for (Id k = 0; k < 3; ++k)
  {
    Row& spoke = spokes[k];
    spoke[0] = cubic.Side(k)[0];
    spoke[1] = cubic.NearCorner(k);
    spoke[2] = Third * (spoke[1] + thirds[k][3] + thirds[Previous(k)][4]);
    spoke[3] = Third * (spoke[2] + thirds[k][5] + thirds[Previous(k)][5]);
  }
  centre = Third * (spokes[0][3] + spokes[1][3] + spokes[2][3]);
}

SurfacePoint QuarticPatch::Evaluate(const Vec3& weights) const
{
  Id far = 0;
  weights.minCoeff(&far);
  const Id k = Next(far);
  // Barycentric weights in the third on side k: of its two corners, and of the centre.
  const double a = weights[k] - weights[far];
  const double b = weights[Next(k)] - weights[far];
  const double c = 3 * weights[far];
  const std::array<double, 10> basis = { a * a * a, 3 * a * a * b, 3 * a * b * b, b * b * b,
    3 * a * a * c, 6 * a * b * c, 3 * b * b * c, 3 * a * c * c, 3 * b * c * c, c * c * c };
  const Row& left = spokes[k];
  const Row& right = spokes[Next(k)];
  const std::array<Vec3, 6>& own = thirds[k];
  // The last triangle of de Casteljau's algorithm.
  const Vec3 atA = basis[0] * left[0] + basis[1] * own[0] + basis[2] * own[1] + basis[3] * own[2] +
    basis[4] * left[1] + basis[5] * own[3] + basis[6] * own[4] + basis[7] * left[2] +
    basis[8] * own[5] + basis[9] * left[3];
  const Vec3 atB = basis[0] * own[0] + basis[1] * own[1] + basis[2] * own[2] + basis[3] * right[0] +
    basis[4] * own[3] + basis[5] * own[4] + basis[6] * right[1] + basis[7] * own[5] +
    basis[8] * right[2] + basis[9] * right[3];
  const Vec3 atC = basis[0] * left[1] + basis[1] * own[3] + basis[2] * own[4] +
    basis[3] * right[1] + basis[4] * left[2] + basis[5] * own[5] + basis[6] * right[2] +
    basis[7] * left[3] + basis[8] * right[3] + basis[9] * centre;
  std::array<Vec3, 3> byWeight;
  byWeight[k] = atA;
  byWeight[Next(k)] = atB;
  byWeight[far] = 3 * atC - atA - atB;
  const Vec3 du = 4 * (byWeight[1] - byWeight[0]);
  const Vec3 dv = 4 * (byWeight[2] - byWeight[0]);
  return { a * atA + b * atB + c * atC, du, dv, du.cross(dv).normalized() };
}

} // namespace surfadapt
