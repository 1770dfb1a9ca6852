#pragma once

#include "Core/Base/Communicator.h"

#include <functional>
#include <optional>
#include <string>

class vtkInformation;

namespace surfadapt
{

/// Calls `work` with the processes that share the request for an output. If it throws on any,
/// returns the same message on all: an empty one if it was aborted.
std::optional<std::string> CallCollectively(
  vtkInformation* outputInformation, const std::function<void(const Communicator&)>& work);

/// Everyone's part of an input, without the copies where every process has the whole of it.
std::vector<std::vector<double>> GatherInput(
  const std::vector<double>& own, const Communicator& communicator);

} // namespace surfadapt
