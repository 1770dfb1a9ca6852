#pragma once

#include "Adapter/Job.h"
#include "Core/Api/LoadModel.h"

namespace surfadapt
{

/// The way from a surface filter's data objects to the core and back, over any number of processes.
struct Pipeline
{
  /// Returns the warnings. Throws InputError. All the processes of the communicator call it.
  std::vector<std::string> Run(vtkDataObject* given, vtkDataObject* second, vtkDataObject* output,
    const Communicator& communicator, const Execution& execution) const;

  std::function<api::Result(Job)> process;
  /// Set if nothing of the input's partition need show in the output.
  std::optional<api::LoadModel> loadModel;
};

} // namespace surfadapt
