#include "Core/Api/FileMeshImport.h"

#include "Core/Api/ArrayNames.h"
#include "Core/Base/Errors.h"

namespace surfadapt::api
{
namespace
{

template <typename Value>
Array ArrayOfVectors(const char* name, const std::vector<Vec3>& vectors)
{
  return Array::Generate<Value>(
    name, Count(vectors), 3, {}, [&](Id i, Id c) { return vectors[i][c]; });
}

Cells CellsOfElements(const std::vector<Element>& elements)
{
  std::vector<Id> points;
  std::vector<Id> starts = { 0 };
  for (const Element& element : elements)
  {
    points.insert(points.end(), element.points.begin(), element.points.begin() + element.Size());
    starts.push_back(Count(points));
  }
  return { Array::Of("", std::move(points)), Array::Of("", std::move(starts)) };
}

template <typename Value, typename ValueOf>
Array ArrayOfElements(const FileMesh& mesh, const char* name, ValueOf&& valueOf)
{
  std::vector<Value> values;
  for (const std::vector<Element>* elements : { &mesh.vertexCells, &mesh.edges, &mesh.faces })
  {
    std::transform(elements->begin(), elements->end(), std::back_inserter(values), valueOf);
  }
  return Array::Of(name, std::move(values));
}

Array ArrayOfNormals(const std::vector<Vec3>& normals)
{
  Array array = ArrayOfVectors<double>(NormalsName, normals);
  // Files have none on ridges, where active normals of zero would be drawn black.
  array.attributes = attribute::Normals.If(
    std::none_of(normals.begin(), normals.end(), [](const Vec3& n) { return n.isZero(0); }));
  return array;
}

/// Many fields on a few faces among many cells would let a small file fill the memory with NaNs.
void RefuseMostlyPadding(const FileMesh& mesh, std::int64_t cellCount, const std::string& fileName)
{
  std::int64_t given = 0;
  std::int64_t padded = 0;
  for (const FileField& field : mesh.fields)
  {
    given += field.isOnFaces ? static_cast<std::int64_t>(field.values.size()) : 0;
    padded += field.isOnFaces ? field.components * cellCount : 0;
  }
  if (padded > 64 * (given + cellCount))
  {
    throw InputError("The fields on the faces of \"", fileName, "\" have ", given,
      " values, but would need ", padded, " to cover its cells. Give fewer fields.");
  }
}

void AddFileField(const FileField& field, PolyMesh& output)
{
  std::vector<Array>& arrays = field.isOnFaces ? output.cellArrays : output.pointArrays;
  std::string name = field.name;
  while (FindArray(arrays, name) != nullptr)
  {
    name += "_";
  }
  const std::int64_t count = field.isOnFaces ? output.CellCount() : output.PointCount();
  const std::int64_t first =
    field.isOnFaces ? output.vertices.CellCount() + output.lines.CellCount() + field.firstFace : 0;
  arrays.push_back(Array::Generate<double>(name, static_cast<Id>(count), field.components, {},
    [&](Id i, Id c)
    {
      const Id tuple = static_cast<Id>(i - first);
      return tuple >= 0 && tuple < field.TupleCount() ? field.Tuple(tuple)[c] : std::nan("");
    }));
}

} // namespace

PolyMesh FromFileMesh(const FileMesh& mesh, bool withFlags, const std::string& fileName)
{
  PolyMesh output;
  output.points = mesh.isSinglePrecision ? ArrayOfVectors<float>("Points", mesh.points)
                                         : ArrayOfVectors<double>("Points", mesh.points);
  output.vertices = CellsOfElements(mesh.vertexCells);
  output.lines = CellsOfElements(mesh.edges);
  output.polygons = CellsOfElements(mesh.faces);

  output.pointArrays.push_back(Array::Of(ReferenceName, mesh.pointReferences));
  output.cellArrays.push_back(
    ArrayOfElements<std::int32_t>(mesh, ReferenceName, std::mem_fn(&Element::reference)));
  if (withFlags)
  {
    for (const auto& array : FlagArrays)
    {
      output.cellArrays.push_back(ArrayOfElements<std::uint8_t>(mesh, array.name,
        [&](const Element& element) { return element.flags.HasAny(array.flag); }));
    }
  }
  if (!mesh.normals.empty())
  {
    output.pointArrays.push_back(ArrayOfNormals(mesh.normals));
  }
  RefuseMostlyPadding(mesh, output.CellCount(), fileName);
  for (const FileField& field : mesh.fields)
  {
    AddFileField(field, output);
  }
  return output;
}

} // namespace surfadapt::api
