#include "IO/ToPolyData.h"

#include "Core/Api/ArrayNames.h"
#include "Core/Base/Errors.h"

#include "vtkCellArray.h"
#include "vtkCellData.h"
#include "vtkDoubleArray.h"
#include "vtkFloatArray.h"
#include "vtkIntArray.h"
#include "vtkNew.h"
#include "vtkPointData.h"
#include "vtkPolyData.h"
#include "vtkUnsignedCharArray.h"

#include <functional>
#include <limits>

namespace surfadapt
{
namespace
{

template <typename Array>
vtkSmartPointer<Array> MakeArray(const std::string& name, Id components, vtkIdType tuples)
{
  auto array = vtkSmartPointer<Array>::New();
  array->SetName(name.c_str());
  array->SetNumberOfComponents(components);
  if (!array->SetNumberOfValues(tuples * components))
  {
    throw std::bad_alloc();
  }
  return array;
}

template <typename Array>
vtkSmartPointer<vtkDataArray> MakeVectors(const char* name, const std::vector<Vec3>& vectors)
{
  const auto array = MakeArray<Array>(name, 3, Count(vectors));
  for (Id i = 0; i < Count(vectors); ++i)
  {
    array->SetTuple(i, vectors[i].data());
  }
  return array;
}

vtkSmartPointer<vtkCellArray> MakeCells(const std::vector<Element>& elements)
{
  auto cells = vtkSmartPointer<vtkCellArray>::New();
  cells->AllocateEstimate(Count(elements), elements.empty() ? 1 : elements.front().Size());
  for (const Element& element : elements)
  {
    std::array<vtkIdType, 4> ids{};
    std::copy(element.points.begin(), element.points.end(), ids.begin());
    cells->InsertNextCell(element.Size(), ids.data());
  }
  return cells;
}

template <typename Array, typename ValueOf>
void AddCellArray(const FileMesh& mesh, const char* name, vtkPolyData* output, ValueOf&& valueOf)
{
  const auto array = MakeArray<Array>(name, 1, output->GetNumberOfCells());
  auto* next = array->GetPointer(0);
  for (const std::vector<Element>* elements : { &mesh.vertexCells, &mesh.edges, &mesh.faces })
  {
    next = std::transform(elements->begin(), elements->end(), next, valueOf);
  }
  output->GetCellData()->AddArray(array);
}

void AddNormals(const std::vector<Vec3>& normals, vtkPointData* arrays)
{
  arrays->AddArray(MakeVectors<vtkDoubleArray>(NormalsName, normals));
  // Files have none on ridges, where active normals of zero would be drawn black.
  if (std::none_of(normals.begin(), normals.end(), [](const Vec3& n) { return n.isZero(0); }))
  {
    arrays->SetActiveNormals(NormalsName);
  }
}

/// Many fields on a few faces among many cells would let a small file fill the memory with NaNs.
void RefuseMostlyPadding(const FileMesh& mesh, vtkIdType cellCount, const std::string& fileName)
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

void AddField(const FileField& field, vtkPolyData* output)
{
  vtkFieldData* arrays =
    output->GetAttributes(field.isOnFaces ? vtkDataObject::CELL : vtkDataObject::POINT);
  std::string name = field.name;
  while (arrays->HasArray(name.c_str()) != 0)
  {
    name += "_";
  }
  const auto array = MakeArray<vtkDoubleArray>(name, field.components,
    field.isOnFaces ? output->GetNumberOfCells() : output->GetNumberOfPoints());
  array->FillValue(std::numeric_limits<double>::quiet_NaN());
  const vtkIdType first =
    field.isOnFaces ? output->GetNumberOfVerts() + output->GetNumberOfLines() + field.firstFace : 0;
  std::copy(field.values.begin(), field.values.end(), array->GetPointer(first * field.components));
  arrays->AddArray(array);
}

} // namespace

void ToPolyData(
  const FileMesh& mesh, bool withFlags, const std::string& fileName, vtkPolyData* output)
{
  vtkNew<vtkPoints> points;
  points->SetData(mesh.isSinglePrecision ? MakeVectors<vtkFloatArray>("Points", mesh.points)
                                         : MakeVectors<vtkDoubleArray>("Points", mesh.points));
  output->SetPoints(points);
  output->SetVerts(MakeCells(mesh.vertexCells));
  output->SetLines(MakeCells(mesh.edges));
  output->SetPolys(MakeCells(mesh.faces));

  const auto references = MakeArray<vtkIntArray>(ReferenceName, 1, Count(mesh.points));
  std::copy(mesh.pointReferences.begin(), mesh.pointReferences.end(), references->GetPointer(0));
  output->GetPointData()->AddArray(references);
  AddCellArray<vtkIntArray>(mesh, ReferenceName, output, std::mem_fn(&Element::reference));
  if (withFlags)
  {
    for (const auto& array : FlagArrays)
    {
      AddCellArray<vtkUnsignedCharArray>(mesh, array.name, output,
        [&](const Element& element) { return element.flags.HasAny(array.flag); });
    }
  }
  if (!mesh.normals.empty())
  {
    AddNormals(mesh.normals, output->GetPointData());
  }
  RefuseMostlyPadding(mesh, output->GetNumberOfCells(), fileName);
  for (const FileField& field : mesh.fields)
  {
    AddField(field, output);
  }
}

} // namespace surfadapt
