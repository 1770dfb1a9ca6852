#include "IO/FromPolyData.h"

#include "Adapter/ArrayConversion.h"
#include "Adapter/InputConversion.h"
#include "Core/Api/ArrayNames.h"
#include "Core/Base/Errors.h"
#include "Core/Formats/FieldLayout.h"
#include "Core/Formats/FileMetric.h"
#include "Core/Mesh/PointMerging.h"

#include "vtkCellArray.h"
#include "vtkCellData.h"
#include "vtkIdList.h"
#include "vtkNew.h"
#include "vtkPointData.h"

namespace surfadapt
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

void MergePoints(FileMesh& mesh)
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
  Converter(vtkPolyData* input, const Conversion& wanted)
    : data(input)
    , conversion(wanted)
  {
    TriangleSoup soup = SoupToWrite(data);
    roles = std::move(soup.roles);
    const std::string& name = conversion.cellReferenceName;
    cellReferences = data->GetCellData()->GetAbstractArray(name.c_str());
    if (cellReferences == nullptr && !name.empty() && name != ReferenceName)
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
    vtkFieldData* arrays =
      data->GetAttributes(isOnFaces ? vtkDataObject::CELL : vtkDataObject::POINT);
    for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
    {
      vtkAbstractArray* array = arrays->GetAbstractArray(i);
      const std::string name = array->GetName() != nullptr ? array->GetName() : "";
      if (IsPartOfMesh(array, name))
      {
        continue;
      }
      if (vtkDataArray* numbers = vtkArrayDownCast<vtkDataArray>(array))
      {
        AddField(numbers, name.empty() ? "Unnamed" : name, isOnFaces);
      }
      else
      {
        leftOut.push_back(name);
      }
    }
  }

  FileMesh mesh;

private:
  void AddPoints(std::vector<Vec3> points)
  {
    mesh.dimension = DimensionOf(points, conversion.dimension);
    mesh.points = std::move(points);
    vtkPointData* arrays = data->GetPointData();
    vtkAbstractArray* references = arrays->GetAbstractArray(ReferenceName);
    for (Id p = 0; p < Count(mesh.points); ++p)
    {
      mesh.pointReferences.push_back(ReferenceAt(references, "point", p));
    }
    vtkDataArray* given =
      arrays->GetNormals() != nullptr ? arrays->GetNormals() : arrays->GetArray(NormalsName);
    if (conversion.holdsNormals && given != nullptr && given->GetNumberOfComponents() == 3)
    {
      normals = given;
      mesh.normals.resize(mesh.points.size());
      ViewOf(normals).CopyTo(mesh.normals.front().data(), Count(mesh.points));
    }
  }

  Element ElementOf(const std::array<Id, 4>& points, Id cell) const
  {
    return { points, ReferenceAt(cellReferences, "cell", cell),
      roles.empty() ? CellRoles() : roles[cell] };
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
    const vtkIdType firstPolygon = data->GetNumberOfVerts() + data->GetNumberOfLines();
    vtkNew<vtkIdList> ids;
    for (Id t = 0; t < Count(soup.cells); ++t)
    {
      const Id cell = soup.cells[t];
      const vtkIdType polygon = cell - firstPolygon;
      std::array<Id, 4> points = { NoId, NoId, NoId, NoId };
      if (conversion.holdsQuadrilaterals && polygon < data->GetNumberOfPolys() &&
        data->GetPolys()->GetCellSize(polygon) == 4)
      {
        if (!cellOfFace.empty() && cellOfFace.back() == cell)
        {
          continue;
        }
        data->GetPolys()->GetCellAtId(polygon, ids);
        std::copy(ids->begin(), ids->end(), points.begin());
      }
      else
      {
        std::copy_n(&soup.corners[3 * t], 3, points.begin());
      }
      mesh.faces.push_back(ElementOf(points, cell));
      cellOfFace.push_back(cell);
    }
  }

  bool IsPartOfMesh(vtkAbstractArray* array, const std::string& name) const
  {
    return array == cellReferences || array == normals || name == ReferenceName ||
      name == vtkDataSetAttributes::GhostArrayName() ||
      std::any_of(FlagArrays.begin(), FlagArrays.end(),
        [&](const FlagArray& flags) { return name == flags.name; });
  }

  void AddField(vtkDataArray* array, const std::string& name, bool isOnFaces)
  {
    FileField field{ name, array->GetNumberOfComponents(), {}, isOnFaces };
    for (Id i = 0; i < (isOnFaces ? Count(cellOfFace) : Count(mesh.points)); ++i)
    {
      for (Id c = 0; c < field.components; ++c)
      {
        field.values.push_back(array->GetComponent(isOnFaces ? cellOfFace[i] : i, c));
      }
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

  vtkPolyData* data;
  const Conversion& conversion;
  vtkAbstractArray* cellReferences = nullptr;
  vtkDataArray* normals = nullptr;
  std::vector<CellRoles> roles;
  std::vector<Id> cellOfFace;
};

} // namespace

TriangleSoup SoupToWrite(vtkPolyData* data)
{
  TriangleSoup soup = SoupOf(ReadBlocks(data));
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

std::int32_t ReferenceAt(vtkAbstractArray* array, const char* entity, std::int64_t i)
{
  if (array == nullptr)
  {
    return 0;
  }
  vtkDataArray* numbers = vtkArrayDownCast<vtkDataArray>(array);
  const double value = numbers != nullptr && numbers->GetNumberOfComponents() == 1
    ? numbers->GetComponent(i, 0)
    : std::numeric_limits<double>::quiet_NaN();
  if (!(value >= VTK_INT_MIN && value <= VTK_INT_MAX) || value != std::floor(value))
  {
    throw InputError("The array \"", array->GetName(), "\" gives no reference at ", entity, " ", i,
      ". Give one whole number that fits 32 bits, or leave the array out.");
  }
  return static_cast<std::int32_t>(value);
}

FileMesh FromPolyData(
  vtkPolyData* data, const Conversion& conversion, std::vector<std::string>& leftOut)
{
  Converter converter(data, conversion);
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
    MergePoints(mesh);
  }
  return std::move(mesh);
}

} // namespace surfadapt
