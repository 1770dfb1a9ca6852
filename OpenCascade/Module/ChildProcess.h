#pragma once

#include <functional>
#include <optional>
#include <string>

namespace surfadapt::occ
{

/// Runs a program with one argument, without a shell, and returns what it writes to its output.
/// Kills it and returns nothing once `goesOn` is false. Throws std::system_error if it cannot
/// start.
std::optional<std::string> OutputOf(
  std::string program, std::string argument, const std::function<bool()>& goesOn);

} // namespace surfadapt::occ
