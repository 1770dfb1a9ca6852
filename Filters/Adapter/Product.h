#pragma once

#include "Core/Base/NamedValues.h"
#include "Core/Surface/MappedMesh.h"

#include "vtkAlgorithm.h"

#include <optional>

namespace surfadapt
{

/// What a filter made of a surface.
struct Product
{
  /// None if the filter only adds arrays to the surface's own triangles.
  std::optional<MappedMesh> mesh;
  /// Whether the mesh covers the halo of a piece too.
  bool hasHalo = true;
  /// These replace the input's arrays of the same names.
  std::vector<NamedValues> ofPoints;
  std::vector<NamedValues> ofTriangles;
  /// Field data.
  std::vector<NamedValues> summary;
  /// See vtkAlgorithm::DesiredOutputPrecision.
  int precision = vtkAlgorithm::DEFAULT_PRECISION;
  /// If set, the output has only the segments and markers, with their labels in this array.
  std::string onlyLabelled = {};
  std::vector<std::string> warnings = {};
};

} // namespace surfadapt
