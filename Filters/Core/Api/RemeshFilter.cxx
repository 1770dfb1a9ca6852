#include "Core/Api/ArrayNames.h"
#include "Core/Api/FilterRun.h"
#include "Core/Api/Filters.h"
#include "Core/Api/GeometryInput.h"
#include "Core/Api/LoadEstimate.h"
#include "Core/Api/LoadModel.h"
#include "Core/Api/OptionChecks.h"
#include "Core/Api/OutputMesh.h"

#include "Core/Base/Errors.h"
#include "Core/Cad/ExactShape.h"
#include "Core/Metric/CurvatureSizes.h"
#include "Core/Remesh/Remesh.h"

namespace surfadapt::api
{
namespace
{

std::vector<Periodicity> PeriodicitiesOf(const PeriodicOptions& periodic)
{
  std::vector<Periodicity> all;
  for (const Vec3& way : periodic.translations)
  {
    all.push_back({ Eigen::Isometry3d(Eigen::Translation3d(way)),
      Format(
        "the translation (", way.x(), ", ", way.y(), ", ", way.z(), ") of PeriodicTranslations") });
  }
  if (periodic.angle != 0)
  {
    all.push_back({ Eigen::Translation3d(periodic.center) *
        Eigen::AngleAxisd(periodic.angle, periodic.axis.stableNormalized()) *
        Eigen::Translation3d(-periodic.center),
      Format("the PeriodicAngle of ", Degrees(periodic.angle), " degrees") });
  }
  return all;
}

/// With the arrays that the options name. All processes call it.
surfadapt::RemeshOptions ReadRemeshOptions(
  const InputSurface& input, const RemeshOptions& given, const Communicator& communicator)
{
  surfadapt::RemeshOptions options;
  options.features = FeatureOptionsOf(
    given, given.surfaceModel == SurfaceKind::Facets ? InputPoints::Kept : InputPoints::Movable);
  static_cast<MetricArrays&>(options) = input.Metric(given.metric, communicator);
  options.limits = given.limits;
  options.interpolation = given.interpolation;
  options.maximumDeviation = given.maximumDeviation;
  options.minimumAngle = given.minimumAngle;
  options.maximumNormalAngle = given.maximumNormalAngle;
  options.preserveBoundary = given.preserveBoundary;
  options.preventsSelfIntersections = given.preventSelfIntersections;
  options.isSinglePrecision =
    IsSingle(given.output.precision, input.HasSinglePrecision(), communicator);
  options.maxTriangles = given.output.maxTriangles;
  if (!given.selectionArray.empty())
  {
    options.selection = input.Values(given.selectionArray, Association::Cells, "SelectionArray");
  }
  if (!given.levelSetArray.empty())
  {
    options.levelSet = input.Values(given.levelSetArray, Association::Points, "LevelSetArray");
  }
  options.levelSetValue = given.levelSetValue;
  options.periodicities = PeriodicitiesOf(given.periodic);
  if (options.metric)
  {
    const std::vector<double> target = input.FieldValues(TargetNameOf(options.metric->name));
    options.targetOfMetric = communicator.Max(target.size() == 1 ? target[0] : 0);
  }
  return options;
}

Remeshed RemeshOnModel(SurfaceMesh& mesh, const cad::Model& model, surfadapt::RemeshOptions options,
  const Execution& execution)
{
  // The rest of the deviation is for the new triangles.
  cad::ExactShape shape(model, options.maximumDeviation / 4, execution.Stage(0, 0.2));
  shape.RefuseStranger(mesh, execution.Stage(0.2, 0.2));
  options.exactSag = options.maximumDeviation > 0 ? shape.MeasureSag(execution) : 0;
  // The model has its creases, whether or not the input's angles are to count.
  options.features.angle =
    options.features.angle > 0 ? options.features.angle : FeatureOptions().angle;
  options.features.mayMovePoints = false;
  const SurfaceFactory makeSurface = [&](const SurfaceMesh&, const NormalOptions&, const Execution&)
  { return shape.Surface(); };
  Remeshed remeshed =
    surfadapt::Remesh(mesh, &shape.Triangles(), makeSurface, options, execution.Stage(0.2, 1));
  for (const std::string& warning : shape.Warnings())
  {
    remeshed.warnings.push_back("In the file of CADFileName: " + warning);
  }
  return remeshed;
}

/// On the surface that is rebuilt over the geometry, or else over the input.
Remeshed RemeshOnTriangles(SurfaceMesh& mesh, const RemeshOptions& given,
  const surfadapt::RemeshOptions& options, const Execution& execution)
{
  std::optional<SurfaceMesh> geometry;
  if (given.geometry)
  {
    geometry = ReadGeometry(*given.geometry, given.mergePoints, execution.Stage(0, 0.01));
  }
  const SurfaceFactory makeSurface =
    [&](const SurfaceMesh& defining, const NormalOptions& normals, const Execution& building)
  { return MakeSurface(defining, given.surfaceModel, normals, building); };
  return surfadapt::Remesh(
    mesh, geometry ? &*geometry : nullptr, makeSurface, options, execution.Stage(0.01, 1));
}

} // namespace

Result Remesh(Input input, const RemeshOptions& options, const Execution& execution)
{
  Check(options);
  if (options.geometry && options.cadModel != nullptr)
  {
    throw InputError("Both Geometry and CADFileName define the surface. Leave one of them empty.");
  }
  const auto recipe = [&](const InputSurface& surface, SurfaceMesh& mesh, const Execution& stage)
  {
    const surfadapt::RemeshOptions withArrays =
      ReadRemeshOptions(surface, options, *mesh.sharing.communicator);
    // A wrong name is told before the long work.
    for (const std::string& name : options.conservedArrays)
    {
      surface.Values(name, Association::Cells, "ConservedArrays");
    }
    Remeshed remeshed = options.cadModel != nullptr
      ? RemeshOnModel(mesh, *options.cadModel, withArrays, stage)
      : RemeshOnTriangles(mesh, options, withArrays, stage);
    FilterResult made;
    made.mesh = std::move(remeshed.mesh);
    made.hasHalo = false;
    made.warnings = std::move(remeshed.warnings);
    made.precision = options.output.precision;
    made.conservedArrays = options.conservedArrays;
    if (withArrays.levelSet)
    {
      made.ofTriangles.push_back({ "Side", 1, std::move(remeshed.sides), true, 0 });
    }
    if (remeshed.metric)
    {
      made.ofPoints.push_back(std::move(*remeshed.metric));
    }
    return made;
  };
  return RunFilter(std::move(input), options, InputOrder::Free, recipe, execution);
}

LoadModel RemeshingLoadModel(const RemeshOptions& options, const Communicator& communicator)
{
  Check(options);
  const auto roughMetric = [options, &communicator](
                             const InputSurface& input, const TriangleSoup& soup)
  { return RoughMetric(soup, ReadRemeshOptions(input, options, communicator), communicator); };
  return { roughMetric, RemeshingLoads };
}

} // namespace surfadapt::api
