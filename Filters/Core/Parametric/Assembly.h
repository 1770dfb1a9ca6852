#pragma once

#include "Core/Parametric/PatchMesher.h"

namespace surfadapt::parametric
{

struct Mesh
{
  std::vector<Vec3> points;
  /// A point on a seam has those of its first patch.
  std::vector<Vec2> uvs;
  std::vector<Id> corners;
  /// For each triangle, the label of its patch.
  std::vector<Id> labels;
  std::vector<std::string> warnings;
};

/// Puts the meshes of patches together, with each shared point once.
class Assembly
{
public:
  explicit Assembly(const std::vector<SharedPoint>& sharedPoints);

  void Add(const Triangles& part, Id label, bool isFlipped);
  Mesh Take() { return std::move(mesh); }

private:
  const std::vector<SharedPoint>& shared;
  std::vector<Id> pointOfShared;
  Mesh mesh;
};

} // namespace surfadapt::parametric
