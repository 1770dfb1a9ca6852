#pragma once

#include "Core/Surface/ClosestPointLocator.h"

namespace surfadapt
{

/// Replaces the creases, kinks and tips that a mesh's own angles gave by those of the shape that it
/// stands for. A coarse mesh has sharp angles where the shape is smooth, and mild ones where the
/// shape has a crease.
///
/// Returns for each point the corner of the shape at which it stands, or NoId.
std::vector<Id> AdoptFeatures(SurfaceMesh& mesh, const ClosestPointLocator& shape,
  double featureAngle, const Execution& execution);

} // namespace surfadapt
