#pragma once

#include "Core/Base/Communicator.h"
#include "Core/Mesh/TriangleView.h"

namespace surfadapt
{

// For a mesh of which each rank has its own triangles, without a halo. All ranks make the calls.

Eigen::AlignedBox3d BoundsOf(const TriangleView& mesh, const Execution& execution);

/// The triangles of the other ranks that reach into a box.
std::vector<TriangleCorners> FetchRemoteTriangles(const TriangleView& mesh,
  const Eigen::AlignedBox3d& box, const Communicator& communicator, const Execution& execution);

/// Divides a mesh that every rank has whole, so that each gets the triangles near its own of
/// another. Returns the corners of this rank's.
std::vector<Id> ShareNear(const TriangleView& whole, const TriangleView& own,
  const Communicator& communicator, const Execution& execution);

} // namespace surfadapt
