#pragma once

#include "Core/Base/Communicator.h"

#include <optional>

namespace surfadapt
{

/// A triangle, with the work that it makes.
struct WorkWeight
{
  Vec3 position;
  double work;
};

/// The process that each triangle should go to, by recursive bisection of space. None if the work
/// is about even, and the pieces about as compact, as they are.
std::optional<std::vector<Id>> BalanceLoads(
  const std::vector<WorkWeight>& loads, const Communicator& communicator);

} // namespace surfadapt
