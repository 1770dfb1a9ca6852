#pragma once

#include "Core/Base/Communicator.h"
#include "Core/Mesh/TriangleSoup.h"

#include <functional>

namespace surfadapt
{

/// For each triangle, whether its cell is a face that two pieces of one volume share.
/// volumeOf(cell) names the volume in the same way on all processes, or is NoId.
std::vector<bool> FindInnerFaces(const TriangleSoup& soup, const std::function<Id(Id)>& volumeOf,
  const Communicator& communicator);

} // namespace surfadapt
