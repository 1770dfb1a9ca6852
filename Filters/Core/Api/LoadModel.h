#pragma once

#include "Core/Api/InputSurface.h"
#include "Core/Pieces/Balance.h"

namespace surfadapt::api
{

/// How much work a filter will have where, for whoever spreads a surface over processes.
struct LoadModel
{
  /// About the sizes that will be made, at each point of one process's surface and its soup. All
  /// processes call it.
  std::function<std::vector<Tensor>(const InputSurface&, const TriangleSoup&)> roughMetric;
  /// For each triangle.
  std::function<std::vector<WorkWeight>(const TriangleSoup&, const std::vector<Tensor>&)>
    workWeights;
};

/// The communicator outlives it. Throws InputError for a bad option.
LoadModel RemeshingLoadModel(const RemeshOptions& options, const Communicator& communicator);

} // namespace surfadapt::api
