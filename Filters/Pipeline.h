#pragma once

#include "Adapter/Job.h"
#include "Parallel/Distribution.h"

namespace surfadapt
{

/// The way from a surface filter's inputs to its output, around its own work.
struct Pipeline
{
  /// Returns the warnings. Throws InputError. All the processes of the communicator call it.
  std::vector<std::string> Run(vtkDataObject* given, vtkDataObject* second, vtkDataObject* output,
    const Communicator& communicator, const Execution& execution) const;

  FeatureArrays marks;
  bool mergePoints = true;
  /// Set for a remeshing: nothing of the input's order or partition shows in its output.
  Forecast forecast;
  std::function<Product(const Job&)> process;
};

} // namespace surfadapt
