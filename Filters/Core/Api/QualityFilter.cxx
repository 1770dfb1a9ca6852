#include "Core/Api/FilterRun.h"
#include "Core/Api/Filters.h"
#include "Core/Api/GeometryInput.h"
#include "Core/Api/OptionChecks.h"
#include "Core/Mesh/Deviation.h"
#include "Core/Mesh/OwnTriangles.h"
#include "Core/Metric/Quality.h"
#include "Core/Metric/Soundness.h"

namespace surfadapt::api
{
namespace
{

std::unique_ptr<MetricField> ReadMetricField(const InputSurface& input, const SurfaceMesh& mesh,
  const MetricSource& source, const Execution& execution)
{
  return GivenMetric::Read(mesh, input.Metric(source, *mesh.sharing.communicator), execution)
    .Field(MetricInterpolation::LogEuclidean, execution);
}

void AddReport(QualityReport report, FilterResult& made)
{
  std::move(
    report.ofTriangles.begin(), report.ofTriangles.end(), std::back_inserter(made.ofTriangles));
  std::move(report.summary.begin(), report.summary.end(), std::back_inserter(made.summary));
}

void AddDeviation(const SurfaceMesh& mesh, const SurfaceMesh& geometry, FilterResult& made,
  const Execution& execution)
{
  const std::vector<Id> corners = OwnCorners(mesh, execution);
  Deviation deviation = MeasureDeviation({ mesh.points, corners }, geometry,
    4 * std::max(mesh.resolution, geometry.resolution), *mesh.sharing.communicator, execution);
  made.ofPoints.push_back({ "Deviation", 1, std::move(deviation.ofPoints) });
  made.summary.push_back({ "HausdorffDistance", 1, { deviation.hausdorffDistance } });
}

} // namespace

Result MetricQuality(Input input, const QualityOptions& options, const Execution& execution)
{
  Check(options);
  Repairs repairs;
  const auto recipe = [&](const InputSurface& surface, SurfaceMesh& mesh, const Execution& stage)
  {
    FindFeatures(mesh, FeatureOptionsOf(options, InputPoints::Kept), stage.Stage(0, 0.2));
    FilterResult made;
    AddReport(
      AssessQuality(*ReadMetricField(surface, mesh, options.metric, stage), stage.Stage(0.3, 0.5)),
      made);
    AddReport(AssessSoundness(mesh, repairs, stage.Stage(0.5, 0.6)), made);
    if (options.geometry)
    {
      AddDeviation(mesh,
        ReadGeometry(*options.geometry, options.mergePoints, stage.Stage(0.6, 0.7)), made,
        stage.Stage(0.7, 1));
    }
    return made;
  };
  return RunFilter(std::move(input), options, InputOrder::Kept, recipe, repairs, execution);
}

} // namespace surfadapt::api
