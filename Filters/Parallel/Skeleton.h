#pragma once

#include "Adapter/Blocks.h"
#include "Core/Base/Communicator.h"

namespace surfadapt
{

/// A composite data set without data that is the same on all processes: the input's structure with
/// one partition wherever it has any number. Gives the blocks their flat indices in that. Null if
/// the input is no composite.
vtkSmartPointer<vtkDataObject> AgreeOnStructure(
  vtkDataObject* input, std::vector<Block>& blocks, const Communicator& communicator);

} // namespace surfadapt
