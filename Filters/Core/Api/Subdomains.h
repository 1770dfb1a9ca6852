#pragma once

#include "Core/Api/PolyMesh.h"

namespace surfadapt::api
{

/// A label for each cell of a block: the distinct combinations of the tuples of cell arrays of any
/// type, numbered from 0 in the order in which they appear. `nameOfCell` is for the InputError if a
/// value is not a number.
std::vector<Id> LabelSubdomains(const std::vector<const Array*>& arrays, Id cellCount,
  const std::function<std::string(Id)>& nameOfCell);

} // namespace surfadapt::api
