#pragma once

#include "Core/Remesh/Context/RemeshContext.h"
#include "Core/Remesh/Context/Tilt.h"
#include "Core/Remesh/Gate/Refusals.h"
#include "Core/Remesh/WorkMesh/Submesh.h"

namespace surfadapt
{

/// What one thread works on in one round.
struct Workspace
{
  /// As a multiple of the length that the round aims for.
  double Length(const Vertex& a, const Vertex& b) const
  {
    return perUnit * context.measure.Length(a, b);
  }
  double Length(HalfEdgeId h) const { return Length(mesh.From(h), mesh.To(h)); }

  const RemeshContext& context;
  /// One over the length in the metric that the round aims for.
  double perUnit = 1;
  Submesh mesh = {};
  Refusals refusals = {};
  /// Null unless the pass is to keep one.
  const TiltBound* tiltBound = nullptr;
};

} // namespace surfadapt
