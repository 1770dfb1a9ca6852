#include "Core/Api/ParametricFilter.h"

#include "Core/Api/OptionChecks.h"
#include "Core/Api/OutputMesh.h"

namespace surfadapt::api
{

Result MeshParametric(const parametric::InputSurfaces& input, const ParametricOptions& options,
  const Execution& execution, const Communicator& communicator)
{
  Check(OutputOptions{ options.maxTriangles, options.precision });
  parametric::Mesh mesh = parametric::MeshSurfaces(input.surfaces, options, execution);
  parametric::RefuseTooManyTriangles(communicator.Sum(Count(mesh.labels)), options);
  MappedMesh mapped;
  mapped.points = std::move(mesh.points);
  mapped.corners = std::move(mesh.corners);
  if (input.isReversed)
  {
    for (Id h = 0; h < Count(mapped.corners); h += 3)
    {
      std::swap(mapped.corners[h + 1], mapped.corners[h + 2]);
    }
  }
  Result result{ {}, MeshChange::Rebuilt, std::move(mesh.warnings) };
  const ValueType pointType = ChoosePointType(
    mapped, options.precision, input.isSinglePrecision, result.warnings, communicator, execution);
  PolyMesh& output = result.blocks.emplace_back();
  MoveMesh(mapped, pointType, output, execution);
  output.pointArrays.push_back(Array::Generate<double>(
    "UV", Count(mesh.uvs), 2, execution, [&](Id p, Id c) { return mesh.uvs[p][c]; }));
  output.cellArrays.push_back(Array::Of("PatchId", std::move(mesh.labels)));
  return result;
}

} // namespace surfadapt::api
