#include "Operations.h"

#include "Core/Api/MeshFiles.h"
#include "Core/Base/Errors.h"
#include "Core/Formats/MeditFormat.h"

#include <utility>

namespace surfadapt::library
{
namespace
{

using Geometry = std::optional<api::Input>;

void ReadSurfaceOptions(Settings& settings, api::SurfaceOptions& options)
{
  settings.ReadDegrees("FeatureAngle", options.featureAngle);
  settings.Read("RecognizeFaces", options.recognizeFaces);
  settings.ReadArray("SubdomainArray", options.marks.subdomains);
  settings.ReadArray("FixedPointArray", options.marks.fixedPoints);
  settings.Read("MergePoints", options.mergePoints);
}

void ReadSize(Settings& settings, api::MetricSource& metric)
{
  if (std::string name; settings.ReadArray("MetricArray", name, &metric.preferredAssociation))
  {
    metric.array = name;
  }
  settings.Read("TargetEdgeLength", metric.edgeLength);
}

void ReadLimits(Settings& settings, MetricLimits& limits)
{
  settings.Read("TargetNumberOfTriangles", limits.targetTriangles);
  settings.Read("MinimumEdgeLength", limits.minimumEdgeLength);
  settings.Read("MaximumEdgeLength", limits.maximumEdgeLength);
  settings.Read("MaximumAnisotropy", limits.maximumAnisotropy);
  settings.Read("Gradation", limits.gradation);
}

void ReadOutputOptions(Settings& settings, api::OutputOptions& output)
{
  settings.Read("MaximumNumberOfTriangles", output.maxTriangles);
  settings.ReadChoice(
    "OutputPointsPrecision", output.precision, { "single", "double", "same_as_input" });
}

void ReadMetricOptions(Settings& settings, api::MetricOptions& options)
{
  settings.Read("Anisotropic", options.isAnisotropic);
  ReadLimits(settings, options.limits);
  settings.Read("ResultArrayName", options.resultArray);
  settings.ReadArray("IntersectArray", options.intersectArray, &options.intersectAssociation);
}

void ReadPeriodicity(Settings& settings, api::PeriodicOptions& periodic)
{
  std::vector<double> components;
  settings.Read("PeriodicTranslations", components);
  periodic.translations = api::TranslationsOf(components);
  settings.ReadDegrees("PeriodicAngle", periodic.angle);
  settings.Read("PeriodicAxis", periodic.axis);
  settings.Read("PeriodicCenter", periodic.center);
}

void RefuseCadFile(Settings& settings)
{
  std::string name;
  settings.Read("CADFileName", name);
  if (!name.empty())
  {
    throw InputError(
      "CADFileName needs Open CASCADE, which the portable forms lack. Use the native "
      "plugin or the VTK classes, or give a fine mesh of the part as the Geometry.");
  }
}

/// Also reads the options that all the surface filters have.
template <typename Options>
Work FilterWork(api::Result (*filter)(api::Input, const Options&, const Execution&),
  Options options, Settings& settings)
{
  ReadSurfaceOptions(settings, options);
  return [filter, options = std::move(options)](api::Input input, const Execution& execution)
  { return filter(std::move(input), options, execution); };
}

Work PrepareRemesh(Settings& settings, Geometry& geometry)
{
  api::RemeshOptions options;
  options.geometry = std::exchange(geometry, std::nullopt);
  ReadSize(settings, options.metric);
  settings.ReadChoice(
    "MetricInterpolation", options.interpolation, { "log_euclidean", "linear", "inverse" });
  settings.ReadDegrees("MinimumAngle", options.minimumAngle);
  settings.ReadDegrees("MaximumNormalAngle", options.maximumNormalAngle);
  ReadLimits(settings, options.limits);
  settings.ReadChoice(
    "SurfaceModel", options.surfaceModel, { "bezier", "hermite_diffuse", "facets" });
  RefuseCadFile(settings);
  settings.Read("MaximumDeviation", options.maximumDeviation);
  settings.Read("PreserveBoundary", options.preserveBoundary);
  settings.Read("PreventSelfIntersections", options.preventSelfIntersections);
  settings.ReadArray("SelectionArray", options.selectionArray);
  settings.ReadArray("LevelSetArray", options.levelSetArray);
  settings.Read("LevelSetValue", options.levelSetValue);
  settings.Read("ConservedArrays", options.conservedArrays);
  ReadPeriodicity(settings, options.periodic);
  ReadOutputOptions(settings, options.output);
  return FilterWork(api::Remesh, std::move(options), settings);
}

Work PrepareRefine(Settings& settings, Geometry& /*geometry*/)
{
  api::RefineOptions options;
  settings.Read("NumberOfCuts", options.cuts);
  settings.ReadChoice(
    "NormalMode", options.normalMode, { "fitted", "area_weighted", "from_input" });
  settings.Read("PreventSelfIntersections", options.preventSelfIntersections);
  ReadOutputOptions(settings, options.output);
  return FilterWork(api::Refine, std::move(options), settings);
}

Work PrepareCurvatureMetric(Settings& settings, Geometry& /*geometry*/)
{
  api::CurvatureMetricOptions options;
  settings.Read("Tolerance", options.tolerance);
  ReadMetricOptions(settings, options);
  return FilterWork(api::CurvatureMetric, std::move(options), settings);
}

Work PrepareHessianMetric(Settings& settings, Geometry& /*geometry*/)
{
  api::HessianMetricOptions options;
  settings.ReadArray("FieldArray", options.fieldArray, &options.preferredAssociation);
  settings.Read("InterpolationError", options.goal.error);
  settings.Read("Norm", options.goal.norm);
  ReadMetricOptions(settings, options);
  return FilterWork(api::HessianMetric, std::move(options), settings);
}

Work PrepareProximityMetric(Settings& settings, Geometry& /*geometry*/)
{
  api::ProximityMetricOptions options;
  settings.Read("CellsAcrossGap", options.cellsAcrossGap);
  ReadMetricOptions(settings, options);
  return FilterWork(api::ProximityMetric, std::move(options), settings);
}

Work PrepareQuality(Settings& settings, Geometry& geometry)
{
  api::QualityOptions options;
  options.geometry = std::exchange(geometry, std::nullopt);
  ReadSize(settings, options.metric);
  return FilterWork(api::MetricQuality, std::move(options), settings);
}

Work PrepareFeatures(Settings& settings, Geometry& /*geometry*/)
{
  api::SurfaceFeaturesOptions options;
  settings.Read("OutputFaces", options.outputFaces);
  return FilterWork(api::SurfaceFeatures, std::move(options), settings);
}

std::string ReadFileName(Settings& settings)
{
  std::string name;
  settings.Read("FileName", name);
  if (name.empty())
  {
    throw InputError("No file is named. Set FileName.");
  }
  return name;
}

Work PrepareMeditReader(Settings& settings, Geometry& /*geometry*/)
{
  api::ReadOptions options;
  options.fileName = ReadFileName(settings);
  settings.Read("ReadSolution", options.readSolution);
  settings.Read("SolutionFileName", options.solutionFileName);
  return [options](const api::Input& /*input*/, const Execution& /*execution*/)
  { return api::ReadMesh(MeditFormat(), options); };
}

Work PrepareMeditWriter(Settings& settings, Geometry& /*geometry*/)
{
  api::WriteOptions options;
  MeditFormat format;
  options.fileName = ReadFileName(settings);
  settings.Read("Dimension", options.dimension);
  settings.Read("WriteSolution", options.writeSolution);
  settings.Read("SeparateFields", format.separatesFields);
  settings.Read("Triangulate", options.triangulate);
  settings.Read("MergePoints", options.mergePoints);
  settings.Read("CellReferenceArrayName", options.cellReferenceArray);
  return [options, format](const api::Input& input, const Execution& /*execution*/) {
    return api::Result{ {}, api::MeshChange::Emptied, api::WriteMesh(input, format, options) };
  };
}

struct Operation
{
  const char* name;
  Work (*prepare)(Settings&, Geometry&);
};

constexpr std::array<Operation, 9> Operations = { {
  { "AnisotropicRemesh", PrepareRemesh },
  { "BezierRefinement", PrepareRefine },
  { "CurvatureMetric", PrepareCurvatureMetric },
  { "HessianMetric", PrepareHessianMetric },
  { "ProximityMetric", PrepareProximityMetric },
  { "MetricQuality", PrepareQuality },
  { "SurfaceFeatures", PrepareFeatures },
  { "MeditReader", PrepareMeditReader },
  { "MeditWriter", PrepareMeditWriter },
} };

} // namespace

Work Prepare(const std::string& operation, Settings& settings, Geometry& geometry)
{
  std::vector<std::string> names;
  for (const auto& [name, prepare] : Operations)
  {
    if (operation == name)
    {
      return prepare(settings, geometry);
    }
    names.emplace_back(name);
  }
  throw InputError("There is no operation \"", operation, "\". Use one of ", Listed(names), ".");
}

} // namespace surfadapt::library
