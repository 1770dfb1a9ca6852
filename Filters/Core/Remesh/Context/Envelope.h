#pragma once

#include "Core/Remesh/Context/SourceCurves.h"
#include "Core/Remesh/WorkMesh/WorkMesh.h"

#include <array>

namespace surfadapt
{

/// Tells whether a new triangle and the part of the geometry that it stands for are within a
/// Hausdorff distance of each other.
///
/// Walls through the edges, along the surface's normals, divide the geometry's triangles among the
/// new ones. The distance to a triangle is convex, so over each piece it is largest at a corner.
class Envelope
{
public:
  /// Both outlive this.
  Envelope(const SurfaceModel& model, const SourceCurves& itsCurves, double distance)
    : surface(model)
    , curves(itsCurves)
    , limit(distance)
  {
  }

  double Limit() const { return limit; }
  /// Not while threads use it.
  void Shrink(double factor) { limit *= factor; }

  bool Holds(const std::array<const Vertex*, 3>& corners) const;

private:
  const SurfaceModel& surface;
  const SourceCurves& curves;
  double limit;
};

} // namespace surfadapt
