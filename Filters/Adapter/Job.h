#pragma once

#include "Core/Api/Filters.h"

#include "vtkAlgorithm.h"

namespace surfadapt
{

/// A surface filter's inputs, as the core takes them.
struct Job
{
  api::Input input;
  /// The second input, if one is connected.
  std::optional<api::Input> second;
  Execution execution;
};

// The VTK classes keep their enumerations as ints, which they cast.
static_assert(vtkAlgorithm::SINGLE_PRECISION == static_cast<int>(api::Precision::Single) &&
  vtkAlgorithm::DOUBLE_PRECISION == static_cast<int>(api::Precision::Double) &&
  vtkAlgorithm::DEFAULT_PRECISION == static_cast<int>(api::Precision::AsInput));

} // namespace surfadapt
