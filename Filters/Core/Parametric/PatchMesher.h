#pragma once

#include "Core/Parametric/PatchMesh.h"

namespace surfadapt::parametric
{

/// Triangles on a surface, and no point that none of them uses.
struct Triangles
{
  std::vector<Vec3> points;
  std::vector<Vec2> uvs;
  /// For each point, its number among the points on seams, or NoId.
  std::vector<Id> shared;
  std::vector<Id> corners;
};

/// Meshes one patch within its outline. The result depends on no other patch's mesh.
Triangles MeshPatch(const Patch& patch, const SizeField& field, const Outline& outline,
  const EdgeElsewhere& mayBeElsewhere, const ProgressCallback& reportProgress);

} // namespace surfadapt::parametric
