#pragma once

#include "Core/Mesh/Rings.h"
#include "Core/Surface/FanNormals.h"

namespace surfadapt
{

/// Finds normals by fitting a cubic height function to two rings of points, weighted by nearness.
/// Where none fits, as at a mild crease, the normal may lean towards the large triangles, which
/// would else swell most. Keeps scratch space: use one on each thread.
class NormalFit
{
public:
  NormalFit(const SurfaceMesh& surface, const std::vector<FanKind>& fanKinds)
    : mesh(surface)
    , kinds(fanKinds)
    , rings(surface, surface.fans)
  {
  }

  struct Result
  {
    Vec3 normal;
    /// From 0 where the points lie on a smooth surface to 1 where they clearly do not.
    double roughness;
    /// The standard deviation of the points about the fit.
    double misfit;
  };

  /// `guess` is the area-weighted normal.
  Result Normal(Id fan, const Vec3& guess, bool limitsOvershoot);

  /// Whether the last fit could have told that its points are rough.
  bool HasPointsToSpare() const { return Count(offsets) >= 12 && !isOnStrip; }

private:
  void GatherRings(Id fan);
  bool IsTip(Id fan) const;
  Result Fit(const Vec3& guess) const;

  const SurfaceMesh& mesh;
  const std::vector<FanKind>& kinds;
  Rings rings;
  /// From the fan's point to the members of the rings.
  std::vector<Vec3> offsets;
  bool isOneSided = false;
  bool isOnStrip = false;
  /// Of the quadratic and of the cubic terms.
  Vec2 damping = Vec2::Zero();
};

} // namespace surfadapt
