#include "Core/Api/ArrayNames.h"
#include "Core/Api/FilterRun.h"
#include "Core/Api/Filters.h"
#include "Core/Api/OptionChecks.h"
#include "Core/Api/OutputMesh.h"
#include "Core/Base/Errors.h"
#include "Core/Refine/Refinement.h"
#include "Core/Refine/WallSeparation.h"

namespace surfadapt::api
{
namespace
{

std::vector<Vec3> ReadNormals(const InputSurface& input)
{
  std::vector<Vec3> all(input.FirstPoint(Count(input.Blocks())));
  for (Id b = 0; b < Count(input.Blocks()); ++b)
  {
    const PolyMesh& block = input.Blocks()[b];
    if (block.PointCount() == 0)
    {
      continue;
    }
    const Array* normals = FindArray(block.pointArrays, attribute::Normals);
    if (normals == nullptr)
    {
      normals = FindArray(block.pointArrays, NormalsName);
    }
    if (normals == nullptr || normals->Components() != 3 || normals->Type() == ValueType::Opaque)
    {
      throw InputError(
        "NormalMode is From Input, but the input has no point array \"Normals\" with 3 "
        "components. Add one, or set NormalMode to Fitted.");
    }
    normals->CopyTo(all[input.FirstPoint(b)].data(), block.PointCount());
  }
  return all;
}

} // namespace

Result Refine(Input input, const RefineOptions& options, const Execution& execution)
{
  Check(options);
  const auto recipe = [&](const InputSurface& surface, SurfaceMesh& mesh, const Execution& stage)
  {
    CheckTriangleLimit(SumOverTriangles(mesh, stage, [&](Id) { return Square(options.cuts); }),
      options.output.maxTriangles, "Lower NumberOfCuts");
    NormalOptions normals{ options.normalMode, {} };
    if (options.normalMode == NormalMode::FromInput)
    {
      normals.given = ReadNormals(surface);
    }
    FindFeatures(mesh, FeatureOptionsOf(options, InputPoints::Kept), stage.Stage(0, 0.1));
    const BezierSurface model(mesh, normals, stage.Stage(0.1, 0.3));
    FilterResult made;
    made.mesh = surfadapt::Refine(model, options.cuts, stage.Stage(0.3, 0.7));
    if (options.preventSelfIntersections)
    {
      const bool isSingle = IsSingle(
        options.output.precision, surface.HasSinglePrecision(), *mesh.sharing.communicator);
      made.warnings =
        SeparateWalls(mesh, options.cuts, isSingle, *made.mesh, stage.Stage(0.7, 0.7));
    }
    AlignLocations(mesh, *made.mesh, stage);
    made.precision = options.output.precision;
    return made;
  };
  return RunFilter(std::move(input), options, InputOrder::Kept, recipe, execution);
}

} // namespace surfadapt::api
