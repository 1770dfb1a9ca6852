#pragma once

#include "Core/Remesh/WorkMesh/WorkMesh.h"

namespace surfadapt
{

/// A quadratic model of the cost of a step: gradient . step + step . hessian step / 2.
struct MoveCost
{
  Vec3 gradient;
  Tensor hessian;
};

/// For the vertex at the given corners. The cost has two parts. The springs of RR-2672, which are
/// the squared lengths of the edges, even the sizes. The inverse mean ratios of the triangles shape
/// them, and grow without bound as one flattens.
MoveCost GradientAndHessian(const WorkMesh& mesh, const Vertex& v,
  const std::vector<HalfEdgeId>& corners, double springWeight);

} // namespace surfadapt
