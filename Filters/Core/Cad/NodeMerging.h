#pragma once

#include "Core/Cad/Survey.h"

namespace surfadapt::cad
{

/// Merges the nodes of a face that are within their merge distance, each into one that stays where
/// it is. That takes out tiny edges and narrow faces. The two sides of a thin wall or of a slit
/// stay apart, and so do the nodes at the given places.
void MergeNodes(const Survey& survey, const std::vector<Vec3>& placesToSpare, Division& division,
  const Execution& execution);

} // namespace surfadapt::cad
