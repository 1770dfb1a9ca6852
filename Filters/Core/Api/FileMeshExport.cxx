#include "Core/Api/FileMeshExport.h"

#include "Core/Api/ArrayNames.h"
#include "Core/Api/InputSurface.h"
#include "Core/Base/Errors.h"
#include "Core/Formats/FieldLayout.h"
#include "Core/Formats/FileMetric.h"
#include "Core/Mesh/PointMerging.h"

namespace surfadapt::api
{
namespace
{

Id DimensionOf(const std::vector<Vec3>& points, Id wanted)
{
  bool isFlat = true;
  for (Id p = 0; p < Count(points); ++p)
  {
    isFlat = isFlat && points[p].z() == 0;
    if (wanted == 2 && !isFlat)
    {
      throw InputError("Point ", p, " has z = ", points[p].z(),
        ", which a 2D file cannot hold. Set Dimension to 3.");
    }
  }
  return wanted != 0 ? wanted : isFlat ? 2 : 3;
}

void MergeEqualPoints(FileMesh& mesh)
{
  std::vector<Id> newIds(mesh.points.size());
  const std::vector<Id> firsts = FirstEqualPoints(mesh.points, Execution());
  std::vector<Id> kept;
  for (Id p = 0; p < Count(mesh.points); ++p)
  {
    const Id first = firsts[p];
    newIds[p] = first == p ? Count(kept) : newIds[first];
    if (first == p)
    {
      kept.push_back(p);
    }
    else if (!mesh.normals.empty() && mesh.normals[p] != mesh.normals[first])
    {
      // The two sides of a crease: the point has no one normal.
      mesh.normals[first].setZero();
    }
  }
  RenumberPoints(mesh, kept, newIds);
}

class Converter
{
public:
  Converter(const PolyMesh& input, TriangleSoup soup, const Conversion& wanted)
    : data(input)
    , conversion(wanted)
    , cellReferenceArray(wanted.cellReferenceName.empty()
          ? nullptr
          : FindArray(input.cellArrays, wanted.cellReferenceName))
    , cellReferences(cellReferenceArray, "cell")
    , roles(std::move(soup.roles))
  {
    const std::string& name = conversion.cellReferenceName;
    if (cellReferenceArray == nullptr && !name.empty() && name != ReferenceName)
    {
      throw InputError("The input has no cell array \"", name,
        "\". Set CellReferenceArrayName to one that it has, or leave that empty.");
    }
    AddPoints(std::move(soup.points));
    AddVertexCellsAndEdges(soup);
    AddFaces(soup);
  }

  void AddFields(bool isOnFaces, std::vector<std::string>& leftOut)
  {
    if (isOnFaces && mesh.faces.empty())
    {
      return;
    }
    for (const Array& array : isOnFaces ? data.cellArrays : data.pointArrays)
    {
      if (IsPartOfMesh(array))
      {
        continue;
      }
      if (array.Type() == ValueType::Opaque)
      {
        leftOut.push_back(array.name);
      }
      else
      {
        AddField(array, array.name.empty() ? "Unnamed" : array.name, isOnFaces);
      }
    }
  }

  FileMesh mesh;

private:
  void AddPoints(std::vector<Vec3> points)
  {
    mesh.dimension = DimensionOf(points, conversion.dimension);
    mesh.points = std::move(points);
    const References references(FindArray(data.pointArrays, ReferenceName), "point");
    for (Id p = 0; p < Count(mesh.points); ++p)
    {
      mesh.pointReferences.push_back(references.At(p));
    }
    const Array* given = FindArray(data.pointArrays, attribute::Normals);
    given = given != nullptr ? given : FindArray(data.pointArrays, NormalsName);
    if (conversion.holdsNormals && given != nullptr && given->Components() == 3 &&
      given->Type() != ValueType::Opaque)
    {
      normals = given;
      mesh.normals.resize(mesh.points.size());
      normals->CopyTo(mesh.normals.front().data(), Count(mesh.points));
    }
  }

  Element ElementOf(const std::array<Id, 4>& points, Id cell) const
  {
    return { points, cellReferences.At(cell), roles.empty() ? CellRoles() : roles[cell] };
  }

  void AddVertexCellsAndEdges(const TriangleSoup& soup)
  {
    for (const VertexCell& vertexCell : soup.vertexCells)
    {
      Element element = ElementOf({ vertexCell.point, NoId, NoId, NoId }, vertexCell.cell);
      // A plain vertex cell is a fixed point.
      element.flags |= role::Required.If(!element.flags.HasAny(role::Corner));
      mesh.vertexCells.push_back(element);
    }
    for (const Segment& segment : soup.segments)
    {
      mesh.edges.push_back(ElementOf({ segment.from, segment.to, NoId, NoId }, segment.cell));
    }
  }

  void AddFaces(const TriangleSoup& soup)
  {
    const std::int64_t firstPolygon = data.vertices.CellCount() + data.lines.CellCount();
    const Cells& polygons = data.polygons;
    const bool keepsQuadrilaterals = conversion.holdsQuadrilaterals && !AreTriangles(polygons, {});
    const std::vector<double> corners =
      keepsQuadrilaterals ? polygons.connectivity.ToDoubles() : std::vector<double>();
    const std::vector<double> offsets =
      keepsQuadrilaterals ? polygons.offsets.ToDoubles() : std::vector<double>();
    const auto startOf = [&](std::int64_t polygon)
    {
      return offsets.empty() ? polygon * polygons.connectivity.Components()
                             : static_cast<std::int64_t>(offsets[polygon]);
    };
    for (Id t = 0; t < Count(soup.cells); ++t)
    {
      const Id cell = soup.cells[t];
      const std::int64_t polygon = cell - firstPolygon;
      std::array<Id, 4> points = { NoId, NoId, NoId, NoId };
      if (keepsQuadrilaterals && polygon < polygons.CellCount() &&
        startOf(polygon + 1) - startOf(polygon) == 4)
      {
        if (!cellOfFace.empty() && cellOfFace.back() == cell)
        {
          continue;
        }
        std::copy_n(&corners[startOf(polygon)], 4, points.begin());
      }
      else
      {
        std::copy_n(&soup.corners[3 * t], 3, points.begin());
      }
      mesh.faces.push_back(ElementOf(points, cell));
      cellOfFace.push_back(cell);
    }
  }

  bool IsPartOfMesh(const Array& array) const
  {
    const std::string& name = array.name;
    return &array == cellReferenceArray || &array == normals || name == ReferenceName ||
      name == GhostsName ||
      std::any_of(FlagArrays.begin(), FlagArrays.end(),
        [&](const FlagArray& flags) { return name == flags.name; });
  }

  void AddField(const Array& array, const std::string& name, bool isOnFaces)
  {
    FileField field{ name, array.Components(), {}, isOnFaces };
    const std::vector<double> values = array.ToDoubles();
    for (Id i = 0; i < (isOnFaces ? Count(cellOfFace) : Count(mesh.points)); ++i)
    {
      const double* tuple =
        &values[static_cast<std::size_t>(isOnFaces ? cellOfFace[i] : i) * field.components];
      field.values.insert(field.values.end(), tuple, tuple + field.components);
    }
    if (!isOnFaces && name == MetricName)
    {
      mesh.fields.insert(mesh.fields.begin(), AsFileMetric(field, mesh));
      return;
    }
    for (FileField& part : AsStorable(std::move(field), mesh.dimension))
    {
      mesh.fields.push_back(std::move(part));
    }
  }

  const PolyMesh& data;
  const Conversion& conversion;
  const Array* cellReferenceArray;
  References cellReferences;
  const Array* normals = nullptr;
  std::vector<CellRoles> roles;
  std::vector<Id> cellOfFace;
};

} // namespace

TriangleSoup SoupToWrite(const Input& input)
{
  TriangleSoup soup = InputSurface(input).Soup();
  // A filter that failed has no output, which must not replace a good file.
  if (soup.cells.empty() && soup.segments.empty() && soup.vertexCells.empty())
  {
    throw InputError("The input is empty, or has no cells. Check the filters before the writer.");
  }
  for (Id p = 0; p < Count(soup.points); ++p)
  {
    if (!soup.points[p].allFinite())
    {
      throw InputError("Point ", p, " has a coordinate that is not finite. Correct or remove it.");
    }
  }
  return soup;
}

References::References(const Array* array, const char* entityName)
  : entity(entityName)
{
  if (array != nullptr)
  {
    name = array->name;
    values = array->Type() != ValueType::Opaque && array->Components() == 1
      ? array->ToDoubles()
      : std::vector<double>(array->TupleCount(), std::nan(""));
  }
}

std::int32_t References::At(std::int64_t i) const
{
  using Limits = std::numeric_limits<std::int32_t>;
  const double value = values.empty() ? 0 : values[i];
  if (!(value >= Limits::min() && value <= Limits::max()) || value != std::floor(value))
  {
    throw InputError("The array \"", name, "\" gives no reference at ", entity, " ", i,
      ". Give one whole number that fits 32 bits, or leave the array out.");
  }
  return static_cast<std::int32_t>(value);
}

FileMesh ToFileMesh(
  const Input& input, const Conversion& conversion, std::vector<std::string>& leftOut)
{
  if (input.blocks.size() > 1)
  {
    throw InputError(
      "The input has several blocks. Merge them, or write each to a file of its own.");
  }
  TriangleSoup soup = SoupToWrite(input);
  Converter converter(input.blocks[0], std::move(soup), conversion);
  if (conversion.withFields)
  {
    converter.AddFields(false, leftOut);
    converter.AddFields(true, leftOut);
  }
  FileMesh& mesh = converter.mesh;
  if (Count(mesh.fields) > MaxFields)
  {
    throw InputError("The arrays make ", mesh.fields.size(), " fields, but at most ", MaxFields,
      " can be written. Leave some out.");
  }
  if (conversion.mergePoints)
  {
    MergeEqualPoints(mesh);
  }
  return std::move(mesh);
}

} // namespace surfadapt::api
