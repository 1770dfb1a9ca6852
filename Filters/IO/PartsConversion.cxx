#include "IO/PartsConversion.h"

#include "Adapter/ArrayConversion.h"
#include "Adapter/InputConversion.h"
#include "Core/Api/ArrayNames.h"
#include "Core/Api/FileMeshExport.h"
#include "Core/Base/Errors.h"
#include "Core/Mesh/PointMerging.h"

#include "vtkCellArray.h"
#include "vtkCellData.h"
#include "vtkDoubleArray.h"
#include "vtkIdList.h"
#include "vtkIntArray.h"
#include "vtkNew.h"
#include "vtkPointData.h"
#include "vtkPolyData.h"
#include "vtkStringArray.h"
#include "vtkUnsignedCharArray.h"

#include <functional>

namespace surfadapt
{
namespace
{

/// A cell array of numbers, the field array with the name of each, and a name for those it lacks.
struct Labelling
{
  const char* numbers;
  const char* names;
  const char* prefix;
};

// The names are those of VTK's readers, where these have the array.
constexpr Labelling GroupLabels = { "GroupIds", "GroupNames", "group_" };
constexpr Labelling MaterialLabels = { "MaterialIds", "MaterialNames", "material_" };
constexpr Labelling SolidLabels = { "STLSolidLabeling", "STLSolidNames", "solid_" };
constexpr const char* ObjectNames = "ObjectNames";
constexpr const char* LibraryNames = "MaterialLibraries";
constexpr const char* ColourName = "RGB";

template <typename Array, typename Vector, typename ValueOf>
vtkSmartPointer<Array> ArrayOf(const char* name, const std::vector<Vector>& vectors, ValueOf value)
{
  auto array = vtkSmartPointer<Array>::New();
  array->SetName(name);
  array->SetNumberOfComponents(Vector::RowsAtCompileTime);
  for (const Vector& vector : vectors)
  {
    for (const double component : vector)
    {
      array->InsertNextValue(value(component));
    }
  }
  return array;
}

template <typename Vector>
vtkSmartPointer<vtkDoubleArray> DoublesOf(const char* name, const std::vector<Vector>& vectors)
{
  return ArrayOf<vtkDoubleArray>(name, vectors, [](double value) { return value; });
}

vtkSmartPointer<vtkCellArray> CellArrayOf(const PartCells& cells)
{
  auto array = vtkSmartPointer<vtkCellArray>::New();
  for (Id i = 0; i < cells.Size(); ++i)
  {
    array->InsertNextCell(static_cast<int>(cells.offsets[i + 1] - cells.offsets[i]));
    for (std::size_t k = cells.offsets[i]; k < cells.offsets[i + 1]; ++k)
    {
      array->InsertCellPoint(cells.corners[k]);
    }
  }
  return array;
}

/// Adds nothing, and returns false, if all are empty.
bool AddTexts(const char* name, const std::vector<std::string>& texts, vtkPolyData* output)
{
  if (std::all_of(texts.begin(), texts.end(), [](const std::string& text) { return text.empty(); }))
  {
    return false;
  }
  vtkNew<vtkStringArray> array;
  array->SetName(name);
  for (const std::string& text : texts)
  {
    array->InsertNextValue(text);
  }
  output->GetFieldData()->AddArray(array);
  return true;
}

void AddLabels(
  const char* name, const PartsMesh& mesh, std::vector<Id> PartCells::*labels, vtkPolyData* output)
{
  vtkNew<vtkIntArray> array;
  array->SetName(name);
  for (const PartCells* cells : mesh.AllCells())
  {
    for (const Id label : cells->*labels)
    {
      array->InsertNextValue(label);
    }
  }
  output->GetCellData()->AddArray(array);
}

std::vector<std::string> TextsOf(vtkPolyData* data, const char* name)
{
  std::vector<std::string> texts;
  auto* array = vtkArrayDownCast<vtkStringArray>(data->GetFieldData()->GetAbstractArray(name));
  for (vtkIdType i = 0; array != nullptr && i < array->GetNumberOfValues(); ++i)
  {
    texts.push_back(array->GetValue(i));
  }
  return texts;
}

api::References CellReferences(vtkAbstractArray* array)
{
  const api::Array view = array != nullptr ? ViewOf(array) : api::Array();
  return { array != nullptr ? &view : nullptr, "cell" };
}

/// Numbers from 0 for the labels that occur, in their order.
class Labels
{
public:
  Labels(vtkPolyData* data, const Labelling& labelling)
    : references(CellReferences(data->GetCellData()->GetAbstractArray(labelling.numbers)))
  {
    for (vtkIdType cell = 0; cell < data->GetNumberOfCells(); ++cell)
    {
      labels.push_back(references.At(cell));
    }
    SortUnique(labels);
    const std::vector<std::string> given = TextsOf(data, labelling.names);
    const bool hasObjects = &labelling == &GroupLabels && !TextsOf(data, ObjectNames).empty();
    for (const Id label : labels)
    {
      // VTK's reader gives -1 to the cells without a material.
      const bool needsName = labels.size() > 1 && label >= 0 && !hasObjects;
      names.push_back(label >= 0 && label < Count(given) ? given[label]
          : needsName                                    ? labelling.prefix + std::to_string(label)
                                                         : "");
    }
  }

  Id Of(vtkIdType cell) const
  {
    return static_cast<Id>(
      std::lower_bound(labels.begin(), labels.end(), references.At(cell)) - labels.begin());
  }

  std::vector<Id> labels;
  std::vector<std::string> names;

private:
  api::References references;
};

template <typename Vector>
std::vector<Vector> VectorsOf(vtkDataArray* array, double divisor = 1)
{
  if (array == nullptr || array->GetNumberOfComponents() < Vector::RowsAtCompileTime)
  {
    return {};
  }
  std::vector<Vector> vectors(array->GetNumberOfTuples());
  for (Id p = 0; p < Count(vectors); ++p)
  {
    for (int c = 0; c < Vector::RowsAtCompileTime; ++c)
    {
      vectors[p][c] = array->GetComponent(p, c) / divisor;
    }
  }
  return vectors;
}

PartsMesh CellsOf(vtkPolyData* data, const Labelling& labelling, bool holdsPolygons)
{
  TriangleSoup soup = api::SoupToWrite(InputOf(ReadBlocks(data)));
  const Labels groups(data, labelling);
  const Labels materials(data, MaterialLabels);
  PartsMesh mesh;
  mesh.points = std::move(soup.points);
  mesh.materials = materials.names;
  const std::vector<std::string> objects = TextsOf(data, ObjectNames);
  for (Id i = 0; i < Count(groups.labels); ++i)
  {
    const Id label = groups.labels[i];
    mesh.groups.push_back(
      { groups.names[i], label >= 0 && label < Count(objects) ? objects[label] : "" });
  }

  const auto add = [&](PartCells& cells, Id cell, const auto* corners, vtkIdType count)
  {
    cells.corners.insert(cells.corners.end(), corners, corners + count);
    cells.EndCell(groups.Of(cell), materials.Of(cell));
  };
  for (const VertexCell& vertex : soup.vertexCells)
  {
    add(mesh.vertices, vertex.cell, &vertex.point, 1);
  }
  for (const Segment& segment : soup.segments)
  {
    add(mesh.lines, segment.cell, std::array{ segment.from, segment.to }.data(), 2);
  }
  vtkNew<vtkIdList> ids;
  for (Id t = 0; t < Count(soup.cells); ++t)
  {
    const Id cell = soup.cells[t];
    const vtkIdType polygon = cell - data->GetNumberOfVerts() - data->GetNumberOfLines();
    if (!holdsPolygons || polygon >= data->GetNumberOfPolys())
    {
      add(mesh.faces, cell, &soup.corners[3 * t], 3);
    }
    else if (t == 0 || soup.cells[t - 1] != cell)
    {
      data->GetPolys()->GetCellAtId(polygon, ids);
      add(mesh.faces, cell, ids->begin(), ids->GetNumberOfIds());
    }
  }
  return mesh;
}

} // namespace

void GroupsToPolyData(const PartsMesh& mesh, vtkPolyData* output)
{
  vtkNew<vtkPoints> points;
  points->SetData(DoublesOf("Points", mesh.points));
  output->SetPoints(points);
  output->SetVerts(CellArrayOf(mesh.vertices));
  output->SetLines(CellArrayOf(mesh.lines));
  output->SetPolys(CellArrayOf(mesh.faces));

  vtkPointData* arrays = output->GetPointData();
  if (!mesh.textureCoordinates.empty())
  {
    arrays->SetTCoords(DoublesOf("TCoords", mesh.textureCoordinates));
  }
  if (!mesh.normals.empty())
  {
    arrays->SetNormals(DoublesOf(NormalsName, mesh.normals));
  }
  if (!mesh.colours.empty())
  {
    arrays->SetScalars(ArrayOf<vtkUnsignedCharArray>(ColourName, mesh.colours,
      [](double value) { return static_cast<unsigned char>(std::lround(255 * value)); }));
  }

  std::vector<std::string> names;
  std::vector<std::string> objects;
  for (const PartsMesh::Group& group : mesh.groups)
  {
    names.push_back(group.name);
    objects.push_back(group.object);
  }
  const bool hasObjects = AddTexts(ObjectNames, objects, output);
  if (AddTexts(GroupLabels.names, names, output) || hasObjects)
  {
    AddLabels(GroupLabels.numbers, mesh, &PartCells::groups, output);
  }
  if (AddTexts(MaterialLabels.names, mesh.materials, output))
  {
    AddLabels(MaterialLabels.numbers, mesh, &PartCells::materials, output);
  }
  AddTexts(LibraryNames, mesh.libraries, output);
}

void SolidsToPolyData(const PartsMesh& mesh, vtkPolyData* output)
{
  const std::vector<Id> firsts = FirstEqualPoints(mesh.points, Execution());
  vtkNew<vtkPoints> points;
  std::vector<Id> newIds(firsts.size());
  for (Id p = 0; p < Count(firsts); ++p)
  {
    newIds[p] = firsts[p] == p ? static_cast<Id>(points->InsertNextPoint(mesh.points[p].data()))
                               : newIds[firsts[p]];
  }
  PartsMesh merged;
  for (Id i = 0; i < mesh.faces.Size(); ++i)
  {
    const auto corner = [&](Id k) { return newIds[mesh.faces.corners[3 * i + k]]; };
    if (corner(0) != corner(1) && corner(1) != corner(2) && corner(2) != corner(0))
    {
      merged.faces.corners.insert(merged.faces.corners.end(), { corner(0), corner(1), corner(2) });
      merged.faces.EndCell(mesh.faces.groups[i], 0);
    }
  }
  output->SetPoints(points);
  output->SetPolys(CellArrayOf(merged.faces));

  std::vector<std::string> names;
  std::transform(mesh.groups.begin(), mesh.groups.end(), std::back_inserter(names),
    std::mem_fn(&PartsMesh::Group::name));
  if (AddTexts(SolidLabels.names, names, output) || names.size() > 1)
  {
    AddLabels(SolidLabels.numbers, merged, &PartCells::groups, output);
  }
}

PartsMesh GroupsOfPolyData(vtkPolyData* data)
{
  PartsMesh mesh = CellsOf(data, GroupLabels, true);
  vtkPointData* arrays = data->GetPointData();
  mesh.textureCoordinates = VectorsOf<Vec2>(arrays->GetTCoords());
  mesh.normals = VectorsOf<Vec3>(arrays->GetNormals());
  mesh.colours = VectorsOf<Vec3>(
    vtkArrayDownCast<vtkUnsignedCharArray>(arrays->GetAbstractArray(ColourName)), 255);
  mesh.libraries = TextsOf(data, LibraryNames);
  return mesh;
}

PartsMesh SolidsOfPolyData(vtkPolyData* data)
{
  PartsMesh mesh = CellsOf(data, SolidLabels, false);
  if (mesh.faces.Size() == 0)
  {
    throw InputError("The input has no polygons, and STL holds nothing else. Save it as .obj.");
  }
  return mesh;
}

} // namespace surfadapt
