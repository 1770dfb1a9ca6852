#pragma once

#include "Core/Surface/PlacedMesh.h"

class vtkPolyData;

namespace surfadapt
{

/// Whether rounding the points to single precision would flatten a triangle or turn it over.
bool NeedsDoublePrecision(const PlacedMesh& placed, const Execution& execution);

/// Sets the output's points, of the given VTK type, and its vertices, lines and triangles.
void WriteMesh(
  const PlacedMesh& placed, int pointType, vtkPolyData* output, const Execution& execution);

} // namespace surfadapt
