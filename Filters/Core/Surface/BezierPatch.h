#pragma once

#include "Core/Surface/EdgeTangents.h"
#include "Core/Surface/SurfaceModel.h"

#include <array>

namespace surfadapt
{

/// The four control points of a cubic curve, or of the row next to an edge of a quartic patch.
using Row = std::array<Vec3, 4>;

/// The two middle points of the row next to an edge: all that a G1 correction moves. Offsets from
/// the triangle's first point.
using InnerPair = Eigen::Matrix<double, 3, 2, Eigen::DontAlign>;

inline InnerPair PairOf(const Vec3& first, const Vec3& second)
{
  return (InnerPair() << first, second).finished();
}

/// A triangle's cubic patch, split in three at its centre (RR-2462, sections 3.1 and 3.2). Side k
/// runs from corner k to the next. All points are offsets from the triangle's first point, which
/// keeps planes flat to the last digit and loses none far from the origin.
class CubicPatch
{
public:
  CubicPatch(const SurfaceMesh& mesh, const Buffer<EdgeTangents>& tangents, Id triangle);

  /// The curve over a side.
  const Row& Side(Id k) const { return sides[k]; }

  /// The row next to a side, after raising the degree to four.
  Row NextRow(Id k) const;

  /// The quartic control point in the middle of the third that lies on a side.
  Vec3 Middle(Id k) const;

  /// The quartic control point next to a corner, on the way to the centre.
  Vec3 NearCorner(Id k) const { return 0.75 * nearCorners[k] + 0.25 * sides[k][0]; }

private:
  std::array<Row, 3> sides;
  /// The report's b10, b12 and b14.
  std::array<Vec3, 3> nearCorners;
  /// The report's b16, b17 and b18.
  std::array<Vec3, 3> thirdCentres;
};

/// The 31 control points of three quartic patches that join with C1 continuity (section 3.3).
class QuarticPatch
{
public:
  /// `inner` points to the corrected pairs of the three sides.
  QuarticPatch(const CubicPatch& cubic, const InnerPair* inner);

  /// The position is an offset from the triangle's first point. The normal is zero where the
  /// derivatives are parallel.
  SurfacePoint Evaluate(const Vec3& weights) const;

private:
  /// The points inside each side: three on it, two in the next row, and the middle one.
  std::array<std::array<Vec3, 6>, 3> thirds;
  /// From each corner towards the centre.
  std::array<Row, 3> spokes;
  Vec3 centre;
};

} // namespace surfadapt
