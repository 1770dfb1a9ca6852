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

  /// `guess` is the area-weighted normal.
  Vec3 Normal(Id fan, const Vec3& guess, bool curbsSwelling);

private:
  void GatherRings(Id fan);
  bool IsTip(Id fan) const;
  struct Result
  {
    Vec3 normal;
    /// From 0 where the points lie on a smooth surface to 1 where they clearly do not.
    double roughness;
  };

  Result Fit(const Vec3& guess) const;

  const SurfaceMesh& mesh;
  const std::vector<FanKind>& kinds;
  Rings rings;
  /// From the fan's point to the members of the rings.
  std::vector<Vec3> offsets;
  bool isOneSided = false;
  /// Of the quadratic and of the cubic terms.
  Vec2 damping = Vec2::Zero();
};

} // namespace surfadapt
