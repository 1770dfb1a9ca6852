#include "Core/Api/FilterRun.h"
#include "Core/Api/Filters.h"
#include "Core/Api/OptionChecks.h"
#include "Core/Metric/FaceMetricField.h"
#include "Core/Metric/MetricArray.h"
#include "Core/Metric/Quality.h"

namespace surfadapt::api
{
namespace
{

std::unique_ptr<MetricField> ReadMetricField(const InputSurface& input, const SurfaceMesh& mesh,
  const MetricSource& source, const Execution& execution)
{
  std::vector<Tensor> tensors;
  std::optional<CurvatureRule> rule;
  if (const std::optional<NamedValues> array = input.Metric(source, *mesh.sharing.communicator))
  {
    tensors = ReadMetric(mesh, *array, execution);
    rule = CurvatureRule::FromArray(
      input.FieldValues(RuleNameOf(array->name)), mesh, tensors, execution);
  }
  else
  {
    tensors = EvenMetric(mesh, source.edgeLength, execution);
  }
  return MakeMetricField(
    mesh, std::move(tensors), MetricInterpolation::LogEuclidean, rule, execution);
}

} // namespace

Result MetricQuality(Input input, const QualityOptions& options, const Execution& execution)
{
  Check(options);
  const auto recipe = [&](const InputSurface& surface, SurfaceMesh& mesh, const Execution& stage)
  {
    FindFeatures(mesh, FeatureOptionsOf(options, InputPoints::Kept), stage.Stage(0, 0.2));
    QualityReport report =
      AssessQuality(*ReadMetricField(surface, mesh, options.metric, stage), stage.Stage(0.4, 1));
    FilterResult made;
    made.ofTriangles = std::move(report.ofTriangles);
    made.summary = std::move(report.summary);
    return made;
  };
  return RunFilter(std::move(input), options, InputOrder::Kept, recipe, execution);
}

} // namespace surfadapt::api
