#pragma once

#include "Adapter/InputSurface.h"
#include "Adapter/Product.h"

namespace surfadapt
{

/// For each block of the input, its part of the product with all its arrays. `source` is the mesh
/// that was read from the input, and `fixedPoints` the name of that array or null. Appends to
/// `warnings`, and throws InputError.
std::vector<Block> MakeOutput(const InputSurface& input, const SurfaceMesh& source, Product product,
  const char* fixedPoints, std::vector<std::string>& warnings, const Execution& execution);

} // namespace surfadapt
