#include "Core/Remesh/Control/TargetMetric.h"

#include "Core/Base/Errors.h"
#include "Core/Metric/MetricArray.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

TargetMetric::TargetMetric(
  const SurfaceMesh& over, const RemeshOptions& settings, const Execution& execution)
  : mesh(over)
  , options(settings)
  , given(GivenMetric::Read(over, settings, execution))
{
  AimAt(options.limits.targetTriangles, execution);
  firstDemand = demand.total;
}

double TargetMetric::Coarsening() const
{
  // Where a limit leaves only one direction free, that takes the whole change.
  return options.metric && options.limits.targetTriangles == 0
    ? std::max(1.0, firstDemand / demand.total)
    : 1;
}

void TargetMetric::AimAt(double triangles, const Execution& execution)
{
  MetricLimits limits = options.limits;
  limits.targetTriangles = triangles;
  field =
    given.WithinLimits(limits, options.selection.has_value(), options.interpolation, execution)
      .field;
  demand = field->TriangleCount(execution);
  isIsotropic = !mesh.sharing.communicator->Any(!field->IsIsotropic());
  // A target at the limit is met only to a few percent.
  const bool isTargetAllowed = demand.total < (1 + tuning::SameCount) * triangles &&
    triangles <= static_cast<double>(options.maxTriangles);
  CheckTriangleLimit(demand.total, options.maxTriangles, "Ask for larger edges",
    isTargetAllowed ? (1 + tuning::SameCount) : 1);
}

bool TargetMetric::IsStretched(const Execution& execution) const
{
  const auto isEven = [&](Id t)
  {
    const Mat2 inPlane = field->At(BarycentricPoint::AtCentre(t))
                           .InPlane(TangentFrame(mesh.AreaVector(t).normalized()));
    return inPlane.trace() / 2 < tuning::LikeLength * std::sqrt(inPlane.determinant());
  };
  return mesh.sharing.communicator->Any(
    !isIsotropic && !execution.All(mesh.TriangleCount(), isEven));
}

NamedValues TargetMetric::Sample(
  const std::vector<BarycentricPoint>& locations, const Execution& execution) &&
{
  if (!given.IsInterpolated() || options.selection ||
    !execution.All(
      Count(given.atPoints), [&](Id p) { return given.atPoints[p] == field->AtPoint(p); }))
  {
    field.reset();
    field = given.Field(options.interpolation, execution);
  }
  return SampleMetric(*options.metric, *field, locations, execution);
}

} // namespace surfadapt
