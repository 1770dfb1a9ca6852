#pragma once

#include "Core/Base/Communicator.h"
#include "Core/Parametric/Mesher.h"

class vtkDataObject;

namespace surfadapt::parametric
{

/// Hands the lines of all ranks, or failing those the polygons, to the surfaces: to the one that
/// the cell array PatchId names, or without that array to all.
void ReadBoundary(
  vtkDataObject* data, const Communicator& communicator, std::vector<TrimmedSurface>& surfaces);

} // namespace surfadapt::parametric
