#pragma once

#include "Core/Base/Execution.h"
#include "Core/Mesh/TriangleView.h"

namespace surfadapt
{

/// For each triangle, a group within which no two intersect. Most groups are large.
///
/// A group is a disc of triangles that all face along one axis. If its outline, seen along that
/// axis, does not touch itself, the disc is the graph of a height function.
std::vector<Id> GroupIntoHeightFields(const TriangleView& mesh, const Execution& execution);

} // namespace surfadapt
