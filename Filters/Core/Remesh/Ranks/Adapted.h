#pragma once

#include "Core/Remesh/Gate/Refusals.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

/// One rank's result of an adaptation.
struct Adapted
{
  MappedMesh mesh;
  /// See Adapt.
  Refusals refusals;
  /// The triangles that cross others where the input's do not.
  std::vector<Id> crossing = {};
};

} // namespace surfadapt
