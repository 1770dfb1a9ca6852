#pragma once

#include "Core/Cad/Assembly.h"

namespace surfadapt::cad
{

/// The triangles that cross another of their body. Bodies may touch or overlap each other.
std::vector<Id> FindCrossingTriangles(
  const Survey& survey, const Assembled& assembled, const Execution& execution);

/// The merged points whose triangles do not form one fan, as where a tiny hole was closed.
std::vector<Id> FindPinchedPoints(const Assembled& assembled);

} // namespace surfadapt::cad
