#pragma once

#include "Core/Base/Execution.h"
#include "Core/Cad/Model.h"

#include <memory>

namespace surfadapt
{

/// Reads a STEP, IGES or BREP file through the optional Open CASCADE module. While any caller keeps
/// a model, a file with the same name and content is not read again. Throws InputError, and
/// Aborted.
std::shared_ptr<const cad::Model> ReadCadFile(const std::string& name, const Execution& execution);

} // namespace surfadapt
