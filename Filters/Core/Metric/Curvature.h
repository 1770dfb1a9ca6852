#pragma once

#include "Core/Base/Tensor.h"
#include "Core/Surface/FanNormals.h"

namespace surfadapt
{

/// The principal curvatures of one fan. They are positive where the surface bends away from its
/// normal, as a sphere with outward normals does.
struct Curvature
{
  /// From the second derivatives of the height over a tangent plane.
  static Curvature OfHeight(const Vec3& normal, const Mat2& secondDerivatives);

  /// At the point of a face that is nearest to a position.
  static Curvature OfFace(const Primitive& face, const Vec3& position);

  Tensor ShapeOperator() const
  {
    return Tensor::Outer(maximumDirection) * maximum + Tensor::Outer(MinimumDirection()) * minimum;
  }

  double Magnitude() const { return std::max(std::abs(minimum), std::abs(maximum)); }
  Vec3 MinimumDirection() const { return normal.cross(maximumDirection); }

  double minimum = 0;
  double maximum = 0;
  Vec3 maximumDirection = Vec3::UnitX();
  Vec3 normal = Vec3::UnitZ();
};

struct FanCurvatures
{
  std::vector<Curvature> curvatures;
  /// See EstimateNoise.
  std::vector<double> noise;
};

/// For each fan, that of its most curved face, or else from a Hermite fit to its neighbours' points
/// and normals. A tip, where curvature is infinite, gets the largest of its neighbours in every
/// direction.
FanCurvatures EstimateCurvatures(const SurfaceMesh& mesh, const Execution& execution);

/// The most curved of a point's fans: at a crease, the paper takes the smaller radius.
Id MostCurvedFan(const SurfaceMesh& mesh, const std::vector<Curvature>& curvatures, Id p);

} // namespace surfadapt
