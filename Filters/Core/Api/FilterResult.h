#pragma once

#include "Core/Api/Options.h"
#include "Core/Base/NamedValues.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt::api
{

/// What a filter made of a clean surface, before blocks and the input's arrays come in.
struct FilterResult
{
  /// None if the filter only adds arrays to the surface's own triangles.
  std::optional<MappedMesh> mesh;
  /// Whether the mesh covers the halo of a piece too.
  bool hasHalo = true;
  /// These replace the input's arrays of the same names.
  std::vector<NamedValues> ofPoints;
  std::vector<NamedValues> ofTriangles;
  /// Field arrays.
  std::vector<NamedValues> summary;
  Precision precision = Precision::AsInput;
  /// If set, the output has only the segments and vertex cells, with their labels in this array.
  std::string featureLabelArray = {};
  std::vector<std::string> warnings = {};
  /// The cell arrays whose integrals are kept. For a mesh without a halo.
  std::vector<std::string> conservedArrays = {};
};

} // namespace surfadapt::api
