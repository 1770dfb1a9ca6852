#pragma once

#include "Core/Remesh/WorkMesh.h"

namespace surfadapt
{

/// Tells whether a new triangle and the part of the geometry that it stands for are within a
/// distance of each other.
///
/// Walls through the edges, along the surface's normals, divide the geometry's triangles among the
/// new ones. The distance to a triangle is convex, so over each piece it is largest at a corner.
class Envelope
{
public:
  /// The model outlives this.
  Envelope(const SurfaceModel& model, double distance)
    : surface(model)
    , limit(distance)
  {
  }

  double Limit() const { return limit; }

  /// `sharpSides` has bit k set if the edge from corner k runs along a sharp curve.
  bool Holds(const std::array<const Vertex*, 3>& corners, unsigned sharpSides) const;

private:
  const SurfaceModel& surface;
  double limit;
};

} // namespace surfadapt
