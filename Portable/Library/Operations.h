#pragma once

#include "Settings.h"

#include "Core/Api/Filters.h"

namespace surfadapt::library
{

/// An operation with its options.
using Work = std::function<api::Result(api::Input input, const Execution& execution)>;

/// Reads the operation's options, and takes the geometry if it has a use for one. Throws InputError
/// if there is no such operation.
Work Prepare(const std::string& operation, Settings& settings, std::optional<api::Input>& geometry);

} // namespace surfadapt::library
