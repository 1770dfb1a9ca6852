#pragma once

#include "Core/Surface/FanNormals.h"

namespace surfadapt
{

/// Finds normals by fitting a cubic height function to two rings of points, weighted by nearness.
/// Keeps scratch space: use one on each thread.
class NormalFit
{
public:
  NormalFit(const SurfaceMesh& surface, const std::vector<FanKind>& fanKinds)
    : mesh(surface)
    , kinds(fanKinds)
  {
  }

  /// `guess` is a unit vector near the normal.
  Vec3 Normal(Id fan, const Vec3& guess);

private:
  void GatherRings(Id fan);
  Vec3 Fit(const Vec3& guess) const;

  const SurfaceMesh& mesh;
  const std::vector<FanKind>& kinds;
  std::vector<Id> fans;
  /// From the fan's point; the first ring comes first.
  std::vector<Vec3> offsets;
  Id firstRingSize = 0;
  bool isOneSided = false;
  /// Of the quadratic and of the cubic terms.
  Vec2 damping = Vec2::Zero();
};

} // namespace surfadapt
