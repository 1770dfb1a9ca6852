#pragma once

#include "Core/Api/FilterResult.h"
#include "Core/Api/InputSurface.h"

namespace surfadapt::api
{

/// Sets the sides of the seams: where merged points differ in an array by more than rounding.
/// Normals, numberings and the array `fixedPoints` make none. Returns a warning if most edges are
/// seams.
std::optional<std::string> FindSeams(const InputSurface& input, const std::string& fixedPoints,
  SurfaceMesh& mesh, const Execution& execution);

/// Gives each side of a seam its own points, with their locations on that side.
void SeparateSeams(const SurfaceMesh& source, FilterResult& made, const Execution& execution);

/// The junction at which a corner's triangle was split, if the corner is at one. Else null.
const TJunction* JunctionAt(const SurfaceMesh& mesh, Id corner);

} // namespace surfadapt::api
