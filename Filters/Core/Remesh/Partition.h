#pragma once

#include "Core/Base/Groups.h"
#include "Core/Remesh/WorkMesh.h"

namespace surfadapt
{

/// For each triangle, its patch.
struct Partition
{
  std::vector<Id> patchOfTriangle;
  Id patchCount = 0;
};

/// Grows patches of a fixed size over the triangles' neighbours, so that they are round in the
/// metric however stretched it is. They grow from the given triangles, which are sorted, first:
/// seeds on the last seams put those inside the new patches.
Partition GrowPatches(
  const WorkMesh& mesh, const std::vector<Id>& seeds, const Execution& execution);

} // namespace surfadapt
