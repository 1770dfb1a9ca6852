#include "Core/Api/OptionChecks.h"

#include "Core/Base/Errors.h"
#include "Core/Mesh/Motions.h"

namespace surfadapt::api
{
namespace
{

void CheckNotNegative(const char* name, double value)
{
  if (CheckNotNaN(name, value) < 0 || std::isinf(value))
  {
    throw InputError("", name, " is ", value, ". Set it to a finite positive number, or to 0.");
  }
}

void CheckPeriodicity(const PeriodicOptions& periodic)
{
  for (const Vec3& translation : periodic.translations)
  {
    if (!translation.allFinite() || translation.isZero(0))
    {
      throw InputError("One of the PeriodicTranslations is zero or not finite. Give x, y and z of "
                       "the way from one side to the other.");
    }
  }
  if (Count(periodic.translations) >= Motions::MaxPeriodicities)
  {
    throw InputError("There are ", periodic.translations.size(),
      " PeriodicTranslations. Give one for each pair of sides, and fewer than ",
      Motions::MaxPeriodicities, ".");
  }
  if (std::abs(CheckNotNaN("PeriodicAngle", periodic.angle)) >= 2 * Pi)
  {
    throw InputError("PeriodicAngle is ", Degrees(periodic.angle),
      " degrees. Set it to between -360 and 360 degrees.");
  }
  if (periodic.angle != 0 &&
    (!periodic.axis.allFinite() || periodic.axis.isZero(0) || !periodic.center.allFinite()))
  {
    throw InputError("PeriodicAngle needs a PeriodicAxis that is not zero, and a finite "
                     "PeriodicCenter. Set those too.");
  }
}

void CheckLimits(const MetricLimits& limits)
{
  CheckNotNegative("MinimumEdgeLength", limits.minimumEdgeLength);
  CheckNotNegative("MaximumEdgeLength", limits.maximumEdgeLength);
  CheckNotNegative("MaximumAnisotropy", limits.maximumAnisotropy);
  CheckNotNegative("Gradation", limits.gradation);
  CheckNotNegative("TargetNumberOfTriangles", limits.targetTriangles);
}

} // namespace

void Check(const SurfaceOptions& options)
{
  const double angle = CheckNotNaN("FeatureAngle", options.featureAngle);
  if (angle < 0 || angle > Radians(180))
  {
    throw InputError(
      "FeatureAngle is ", Degrees(angle), " degrees. Set it to between 0 and 180 degrees.");
  }
}

void Check(const RemeshOptions& options)
{
  Check(static_cast<const SurfaceOptions&>(options));
  CheckNotNegative("TargetEdgeLength", options.metric.edgeLength);
  CheckLimits(options.limits);
  CheckNotNegative("MaximumDeviation", options.maximumDeviation);
  CheckPeriodicity(options.periodic);
  if (!std::isfinite(options.levelSetValue))
  {
    throw InputError("LevelSetValue is not finite. Set it to the value of the contour.");
  }
  if (CheckNotNaN("MinimumAngle", options.minimumAngle) < 0 ||
    options.minimumAngle > MaxMinimumAngle)
  {
    throw InputError("MinimumAngle is ", Degrees(options.minimumAngle),
      " degrees. Set it to between 0 and 30 degrees.");
  }
  if (CheckNotNaN("MaximumNormalAngle", options.maximumNormalAngle) < 0 ||
    options.maximumNormalAngle > MaxNormalAngle)
  {
    throw InputError("MaximumNormalAngle is ", Degrees(options.maximumNormalAngle),
      " degrees. Set it to between 0 and 90 degrees.");
  }
  Check(options.output);
}

void Check(const RefineOptions& options)
{
  Check(static_cast<const SurfaceOptions&>(options));
  if (options.cuts < 1)
  {
    throw InputError("NumberOfCuts is ", options.cuts, ". Set it to at least 1.");
  }
  Check(options.output);
}

void Check(const MetricOptions& options)
{
  Check(static_cast<const SurfaceOptions&>(options));
  if (options.resultArray.empty())
  {
    throw InputError("ResultArrayName is empty. Give the metric a name, such as Metric.");
  }
  CheckLimits(options.limits);
}

void Check(const HessianMetricOptions& options)
{
  Check(static_cast<const MetricOptions&>(options));
  CheckNotNegative("Norm", options.goal.norm);
  CheckNotNegative("InterpolationError", options.goal.error);
}

void Check(const ProximityMetricOptions& options)
{
  Check(static_cast<const MetricOptions&>(options));
  if (!(CheckNotNaN("CellsAcrossGap", options.cellsAcrossGap) > 0) ||
    std::isinf(options.cellsAcrossGap))
  {
    throw InputError(
      "CellsAcrossGap is ", options.cellsAcrossGap, ". Set it to a finite number above 0.");
  }
}

void Check(const QualityOptions& options)
{
  Check(static_cast<const SurfaceOptions&>(options));
  CheckNotNegative("TargetEdgeLength", options.metric.edgeLength);
}

void Check(const OutputOptions& options)
{
  CheckNotNegative("MaximumNumberOfTriangles", static_cast<double>(options.maxTriangles));
}

} // namespace surfadapt::api
