#pragma once

#include "Core/Metric/TensorFunctions.h"
#include "Core/Remesh/WorkMesh/Vertex.h"

namespace surfadapt
{

/// The axes of the metric in the tangent plane of a vertex that has one. With the normal, `along`
/// and `across` are right-handed.
struct LayerFrame
{
  explicit LayerFrame(const Vertex& v)
  {
    const TangentFrame plane(v.normal);
    const Axes axes = AxesOf(v.metric.InPlane(plane));
    across = plane.Lift(axes.major);
    along = across.cross(v.normal);
    length = 1 / std::sqrt(axes.values[0]);
    height = 1 / std::sqrt(axes.values[1]);
  }

  /// Makes `across` point to the side of a direction.
  void TurnTowards(const Vec3& direction)
  {
    if (across.dot(direction) < 0)
    {
      across = -across;
      along = -along;
    }
  }

  Vec3 along;
  Vec3 across;
  /// The sizes in those directions. The height is the smaller.
  double length;
  double height;
};

} // namespace surfadapt
