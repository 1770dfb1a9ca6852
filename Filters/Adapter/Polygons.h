#pragma once

#include "Core/Api/Input.h"

namespace surfadapt
{

/// VTK's ear cutting, for one thread at a time.
api::Triangulator MakeTriangulator();

} // namespace surfadapt
