#pragma once

#include "Core/Surface/BarycentricPoint.h"

namespace surfadapt
{

enum class NormalMode
{
  Fitted,
  AreaWeighted,
  FromInput
};

struct NormalOptions
{
  NormalMode mode = NormalMode::Fitted;
  /// For FromInput: one for each of the user's points, of any length and either sign.
  std::vector<Vec3> given;
  /// For Fitted: whether to give up some accuracy for less overshoot where the points are rough.
  bool limitsOvershoot = true;
  /// For Fitted: whether an edge is so short beside the coming ones that its bulge hardly counts. A
  /// fan of only such edges gets Max's weights, which are exact on a sphere. May be null.
  std::function<bool(Id halfEdge)> isNegligible = nullptr;
};

enum class FanKind : std::uint8_t
{
  Curved,
  /// A face imposes the normal, and nothing may turn it.
  Exact,
  /// No tangent plane shows all the triangles from the front, or suits all the faces.
  Singular
};

/// The tangent plane of each fan.
struct FanNormals
{
  /// Zero in a singular fan.
  Vec3 AtCorner(const SurfaceMesh& mesh, Id corner) const
  {
    const Id fan = mesh.fans.ofCorner[corner];
    return kinds[fan] == FanKind::Singular ? Vec3::Zero() : normals[fan];
  }

  /// The corners' normals interpolated, with the triangle's own for a singular corner.
  Vec3 Blend(const SurfaceMesh& mesh, const BarycentricPoint& location) const;

  std::vector<Vec3> normals;
  std::vector<FanKind> kinds;
  /// From 0 where the points vouch for the normal to 1 where it is a guess; see OvershootLimit.h.
  std::vector<float> uncertainties;
  /// The standard deviation of the points about the fit, over the diagonal; 0 without a fit.
  std::vector<float> misfits;
  /// Whether curved faces have a say, and not only planes.
  bool followsFaces = false;
};

/// Throws InputError for a given normal that is zero or not finite.
FanNormals EstimateNormals(
  const SurfaceMesh& mesh, const NormalOptions& options, const Execution& execution);

} // namespace surfadapt
