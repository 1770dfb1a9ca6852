#pragma once

#include "Core/Cad/FaceMesher.h"
#include "Core/Cad/ModelMesh.h"

#include <memory>

namespace surfadapt::cad
{

using FaceMeshers = std::vector<std::unique_ptr<FaceMesher>>;

struct Assembled
{
  ModelMesh mesh;
  /// For each face, and then the total.
  std::vector<Id> firstTriangles;
  /// The points that stand for several nodes.
  std::vector<Id> mergedPoints;
};

/// Puts the faces' triangles together, with each node once.
Assembled Assemble(const Survey& survey, const Division& division, const FaceMeshers& faces);

} // namespace surfadapt::cad
