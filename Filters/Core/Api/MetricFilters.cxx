#include "Core/Api/ArrayNames.h"
#include "Core/Api/FilterRun.h"
#include "Core/Api/Filters.h"
#include "Core/Api/OptionChecks.h"
#include "Core/Base/Errors.h"
#include "Core/Metric/CurvatureMetric.h"
#include "Core/Metric/ProximityMetric.h"
#include "Core/Recognition/AccidentalCreases.h"

namespace surfadapt::api
{
namespace
{

DerivedMetricOptions ReadMetricOptions(
  const InputSurface& input, const SurfaceMesh& mesh, const MetricOptions& given)
{
  DerivedMetricOptions options{ given.resultArray, given.isAnisotropic, given.limits, {} };
  if (!given.intersectArray.empty())
  {
    options.intersectWith = input.ValuesAnywhere(given.intersectArray, given.intersectAssociation,
      "IntersectArray", *mesh.sharing.communicator);
  }
  return options;
}

/// The point arrays, and the target count as a field array if there is one.
FilterResult MetricResult(std::vector<NamedValues> ofPoints, const MetricOptions& options)
{
  FilterResult made;
  made.ofPoints = std::move(ofPoints);
  if (const double target = options.limits.targetTriangles; target > 0)
  {
    made.summary.push_back({ TargetNameOf(options.resultArray), 1, { target } });
  }
  return made;
}

/// Without a scan's accidental creases, which a remeshing drops.
void FindLastingFeatures(
  SurfaceMesh& mesh, const MetricOptions& options, const Execution& execution)
{
  const double angle = options.featureAngle;
  FindFeatures(mesh, FeatureOptionsOf(options, InputPoints::Movable), execution);
  DropCreases(mesh,
    execution.SelectFrom(
      FindAccidentalCreases(mesh, angle, execution), [&](Id h) { return !IsKnifeEdge(mesh, h); }),
    angle, execution);
}

Field ReadField(const InputSurface& input, const std::string& name, Association where)
{
  return { input.Values(name, where, "FieldArray"), where == Association::Cells,
    input.Rounding(name, where) };
}

Field ReadScalars(const InputSurface& input)
{
  for (const Association where : { Association::Points, Association::Cells })
  {
    const Array* scalars = FindArray(input.Blocks()[0].ArraysOn(where), attribute::Scalars);
    if (scalars != nullptr && !scalars->name.empty())
    {
      return ReadField(input, scalars->name, where);
    }
  }
  throw InputError("There is no field to adapt to. Set FieldArray to a point or cell array; for a "
                   "metric from the shape alone, use CurvatureMetric.");
}

Field ChooseField(const InputSurface& input, const HessianMetricOptions& options)
{
  const std::string& name = options.fieldArray;
  if (name.empty())
  {
    return ReadScalars(input);
  }
  for (const Association where :
    { options.preferredAssociation, Association::Points, Association::Cells })
  {
    if (input.Has(name, where))
    {
      return ReadField(input, name, where);
    }
  }
  throw InputError(
    "The input has no point or cell array \"", name, "\". Set FieldArray to one that it has.");
}

} // namespace

Result CurvatureMetric(
  Input input, const CurvatureMetricOptions& options, const Execution& execution)
{
  Check(options);
  const auto recipe = [&](const InputSurface& surface, SurfaceMesh& mesh, const Execution& stage)
  {
    const DerivedMetricOptions withArrays = ReadMetricOptions(surface, mesh, options);
    FindLastingFeatures(mesh, options, stage.Stage(0, 0.1));
    CurvatureResult metric =
      surfadapt::CurvatureMetric(mesh, options.tolerance, withArrays, stage.Stage(0.1, 1));
    FilterResult made = MetricResult(std::move(metric.ofPoints), options);
    if (metric.rule)
    {
      made.summary.push_back(std::move(*metric.rule));
    }
    return made;
  };
  return RunFilter(std::move(input), options, InputOrder::Kept, recipe, execution);
}

Result ProximityMetric(
  Input input, const ProximityMetricOptions& options, const Execution& execution)
{
  Check(options);
  const auto recipe = [&](const InputSurface& surface, SurfaceMesh& mesh, const Execution& stage)
  {
    const DerivedMetricOptions withArrays = ReadMetricOptions(surface, mesh, options);
    FindLastingFeatures(mesh, options, stage.Stage(0, 0.2));
    ProximityResult metric = surfadapt::ProximityMetric(mesh, options.cellsAcrossGap, withArrays,
      surface.FieldValues(RuleNameOf(options.intersectArray)), stage.Stage(0.2, 1));
    FilterResult made = MetricResult(std::move(metric.ofPoints), options);
    std::move(metric.records.begin(), metric.records.end(), std::back_inserter(made.summary));
    return made;
  };
  return RunFilter(std::move(input), options, InputOrder::Kept, recipe, execution);
}

Result HessianMetric(Input input, const HessianMetricOptions& options, const Execution& execution)
{
  Check(options);
  const auto recipe = [&](const InputSurface& surface, SurfaceMesh& mesh, const Execution& stage)
  {
    Field field = ChooseField(surface, options);
    FindFeatures(mesh, FeatureOptionsOf(options, InputPoints::Kept), stage.Stage(0, 0.1));
    return MetricResult(surfadapt::HessianMetric(mesh, std::move(field), options.goal,
                          ReadMetricOptions(surface, mesh, options), stage.Stage(0.1, 1)),
      options);
  };
  return RunFilter(std::move(input), options, InputOrder::Kept, recipe, execution);
}

} // namespace surfadapt::api
