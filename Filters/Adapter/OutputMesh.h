#pragma once

#include "Core/Surface/MappedMesh.h"

class vtkPolyData;

namespace surfadapt
{

/// The VTK type for the points, from vtkAlgorithm::DesiredOutputPrecision. If single precision
/// would flatten a triangle or turn it over, appends a warning and gives double, or throws
/// InputError.
int ChoosePointType(const MappedMesh& mapped, int precision, bool isInputSingle,
  std::vector<std::string>& warnings, const Communicator& communicator, const Execution& execution);

/// Sets the output's points, of the given VTK type, and its vertices, lines and triangles.
void WriteMesh(
  const MappedMesh& mapped, int pointType, vtkPolyData* output, const Execution& execution);

} // namespace surfadapt
