#pragma once

#include "Core/Metric/MetricField.h"
#include "Core/Remesh/Context/SourceCurves.h"

#include <optional>

namespace surfadapt
{

/// Makes vertices on the surface and on its curves, with the metric there.
class VertexFactory
{
public:
  /// All are over the same mesh, and outlive this.
  VertexFactory(const SurfaceModel& model, const MetricField& field, const SourceCurves& itsCurves)
    : surface(model)
    , metric(field)
    , curves(itsCurves)
  {
  }

  /// The vertex at the source's point in one sector. Copies are numbered as the sectors are.
  Vertex InSector(Id sector) const;

  /// The vertex nearest to `target` in the sheet of `start`, to within a distance in `measure`.
  /// None if a curve is in the way. It is as refined as `start`.
  std::optional<Vertex> Near(
    const Vertex& start, const Vec3& target, const Tensor& measure, double tolerance) const;

  /// The vertex a distance further along the curve.
  Vertex AlongCurve(const Vertex& from, double distance) const;

  /// The copy of a vertex on a curve for the side on which it follows `before`.
  Vertex CopyAfter(const Vertex& original, const Vertex& before) const;

  Vertex OnCurve(const LoopPoint& at) const;

private:
  const SurfaceModel& surface;
  const MetricField& metric;
  const SourceCurves& curves;
};

} // namespace surfadapt
