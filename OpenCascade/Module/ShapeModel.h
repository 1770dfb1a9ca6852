#pragma once

#include "Core/Cad/Model.h"
#include "Translation.h"

#include <memory>

namespace surfadapt::occ
{

/// In the file's own unit. Open CASCADE evaluates its curves and surfaces.
std::shared_ptr<const cad::Model> ModelOf(const Translation& translation);

} // namespace surfadapt::occ
