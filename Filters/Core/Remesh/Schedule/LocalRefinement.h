#pragma once

#include "Core/Remesh/Context/RemeshContext.h"

namespace surfadapt
{

/// A vertex, and the fraction of the metric field's sizes that it is to have at most.
struct SizeRequest
{
  double factor;
  VertexId vertex;
};

/// Sizes that bring the given triangles nearer to the surface.
std::vector<SizeRequest> RequestFiner(
  const WorkMesh& mesh, const std::vector<TriangleId>& triangles, const RemeshContext& context);

/// Gives the vertices their smaller sizes, and grades those around them. If that would add more
/// than about `maxAdded` triangles on all ranks, the smallest sizes are raised. Only the vertices
/// that this concerns are left dirty. Returns whether any size changed on any rank.
bool ReduceSizes(WorkMesh& mesh, const std::vector<SizeRequest>& requests, double maxAdded,
  const Communicator& communicator);

} // namespace surfadapt
