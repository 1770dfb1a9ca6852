#pragma once

#include "Core/Api/Options.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt::api
{

/// Whether the points are to be floats, if their triangles allow it. All processes call it.
bool IsSingle(Precision precision, bool isInputSingle, const Communicator& communicator);

/// Float32 or Float64, the same on all processes. If single precision would flatten a triangle or
/// turn it over, appends a warning and gives double, or throws InputError if single was asked for.
ValueType ChoosePointType(const MappedMesh& mapped, Precision precision, bool isInputSingle,
  std::vector<std::string>& warnings, const Communicator& communicator, const Execution& execution);

/// Sets the output's points and cells. The mesh is left without its corners.
void MoveMesh(
  MappedMesh& mapped, ValueType pointType, PolyMesh& output, const Execution& execution);

} // namespace surfadapt::api
