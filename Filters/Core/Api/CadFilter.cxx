#include "Core/Api/CadFilter.h"

#include "Core/Api/ArrayNames.h"
#include "Core/Api/OptionChecks.h"
#include "Core/Api/OutputMesh.h"
#include "Core/Cad/Mesher.h"

namespace surfadapt::api
{
namespace
{

/// For each point: 0 at a vertex of the model, 1 on an edge and 2 within a face.
std::vector<Id> DimensionsOf(const cad::ModelMesh& mesh)
{
  std::vector<Id> dimensions(mesh.points.size(), 2);
  for (const cad::ModelMesh::Side& side : mesh.sides)
  {
    dimensions[mesh.corners[side.halfEdge]] = 1;
  }
  for (const Id p : mesh.pointOfVertex)
  {
    if (p != NoId)
    {
      dimensions[p] = 0;
    }
  }
  return dimensions;
}

std::vector<Array> ArraysOfFaces(
  const cad::Model& model, const std::vector<Id>& faces, const Execution& execution)
{
  const auto anyFace = [&](auto&& test)
  { return std::any_of(model.faces.begin(), model.faces.end(), test); };
  const auto solids = [&](const char* name, Id side)
  {
    return Array::Generate<Id>(name, Count(faces), 1, execution,
      [&](Id t, Id) { return model.faces[faces[t]].solids[side]; });
  };
  std::vector<Array> arrays{ Array::Of(FaceIdName, faces), solids("SolidId", 0) };
  if (anyFace([](const cad::Face& face) { return face.solids[1] != NoId; }))
  {
    arrays.push_back(solids("OtherSolidId", 1));
  }
  if (anyFace([](const cad::Face& face) { return face.color.has_value(); }))
  {
    const cad::Color grey{ 200, 200, 200 };
    arrays.push_back(Array::Generate<std::uint8_t>("Color", Count(faces), 3, execution,
      [&](Id t, Id c) { return model.faces[faces[t]].color.value_or(grey)[c]; }));
  }
  return arrays;
}

} // namespace

Result MeshCadModel(const cad::Model& model, const CadOptions& options, const Execution& execution)
{
  Check(OutputOptions{ options.maxTriangles, options.precision });
  cad::ModelMesh mesh = cad::MeshModel(model, options, execution);
  Result result{ {}, MeshChange::Rebuilt, model.warnings };
  result.warnings.insert(result.warnings.end(), mesh.warnings.begin(), mesh.warnings.end());
  Array dimensions = Array::Of("EntityDimension", DimensionsOf(mesh));
  MappedMesh mapped;
  mapped.points = std::move(mesh.points);
  mapped.corners = std::move(mesh.corners);
  const ValueType pointType = ChoosePointType(
    mapped, options.precision, false, result.warnings, Communicator::Alone(), execution);
  PolyMesh& output = result.blocks.emplace_back();
  MoveMesh(mapped, pointType, output, execution);
  output.pointArrays.push_back(std::move(dimensions));
  output.cellArrays = ArraysOfFaces(model, mesh.faces, execution);
  output.fieldArrays.push_back(Array::Generate<Id>(SharpFacePairsName, Count(mesh.sharpPairs), 2,
    execution, [&](Id pair, Id c) { return mesh.sharpPairs[pair][c]; }));
  if (!mesh.mergedFaces.empty())
  {
    output.fieldArrays.push_back(Array::Of("MergedFaceIds", std::move(mesh.mergedFaces)));
  }
  if (model.unit)
  {
    output.fieldArrays.push_back(Array::Of("MetersPerUnit", std::vector{ model.unit->meters }));
  }
  return result;
}

} // namespace surfadapt::api
