#include "vtkPieceJoiner.h"

#include "IO/SharedPoints.h"

#include "vtkAppendPolyData.h"
#include "vtkCellArray.h"
#include "vtkCellData.h"
#include "vtkIdList.h"
#include "vtkInformation.h"
#include "vtkInformationVector.h"
#include "vtkNew.h"
#include "vtkObjectFactory.h"
#include "vtkPointData.h"
#include "vtkPolyData.h"

#include <set>

using namespace surfadapt;

namespace
{

using Pieces = std::vector<vtkSmartPointer<vtkPolyData>>;

std::array<vtkCellArray*, 4> CellArraysOf(vtkPolyData* data)
{
  return { data->GetVerts(), data->GetLines(), data->GetPolys(), data->GetStrips() };
}

/// In the order in which vtkAppendPolyData numbers the points.
PiecePoints PointsOf(const Pieces& pieces)
{
  const bool hasGlobalIds = std::all_of(pieces.begin(), pieces.end(),
    [](vtkPolyData* piece) { return piece->GetPointData()->GetGlobalIds() != nullptr; });
  PiecePoints all;
  vtkNew<vtkIdList> ids;
  for (Id i = 0; i < Count(pieces); ++i)
  {
    vtkPolyData* piece = pieces[i];
    const Id first = Count(all.positions);
    for (vtkIdType p = 0; p < piece->GetNumberOfPoints(); ++p)
    {
      all.positions.emplace_back(piece->GetPoint(p));
      all.pieces.push_back(i);
      all.globalIds.push_back(hasGlobalIds
          ? static_cast<std::int64_t>(piece->GetPointData()->GetGlobalIds()->GetComponent(p, 0))
          : 0);
    }
    for (vtkCellArray* cells : { piece->GetLines(), piece->GetPolys(), piece->GetStrips() })
    {
      for (vtkIdType cell = 0; cell < cells->GetNumberOfCells(); ++cell)
      {
        cells->GetCellAtId(cell, ids);
        const vtkIdType size = ids->GetNumberOfIds();
        const auto addEdge = [&](vtkIdType from, vtkIdType to)
        { all.edges.emplace_back(first + ids->GetId(from), first + ids->GetId(to)); };
        for (vtkIdType k = 1; k < size; ++k)
        {
          addEdge(k - 1, k);
          if (k > 1 && cells == piece->GetStrips())
          {
            addEdge(k - 2, k);
          }
        }
        if (size > 2 && cells == piece->GetPolys())
        {
          addEdge(size - 1, 0);
        }
      }
    }
  }
  return all;
}

/// `firsts` has for each point the first of those that become one.
void Weld(vtkPolyData* apart, const std::vector<Id>& firsts, vtkPolyData* output)
{
  output->DeepCopy(apart);
  vtkNew<vtkPoints> points;
  points->SetDataType(apart->GetPoints()->GetDataType());
  vtkPointData* arrays = output->GetPointData();
  arrays->Initialize();
  arrays->CopyAllOn();
  arrays->CopyAllocate(apart->GetPointData());
  std::vector<vtkIdType> newIds(firsts.size());
  for (Id p = 0; p < Count(firsts); ++p)
  {
    newIds[p] = firsts[p] == p ? points->InsertNextPoint(apart->GetPoint(p)) : newIds[firsts[p]];
    if (firsts[p] == p)
    {
      arrays->CopyData(apart->GetPointData(), p, newIds[p]);
    }
  }
  output->SetPoints(points);
  for (vtkCellArray* cells : CellArraysOf(output))
  {
    vtkDataArray* corners = cells->GetConnectivityArray();
    for (vtkIdType k = 0; k < corners->GetNumberOfTuples(); ++k)
    {
      const auto old = static_cast<std::size_t>(corners->GetComponent(k, 0));
      corners->SetComponent(k, 0, static_cast<double>(newIds[old]));
    }
  }
}

std::set<std::string> LostArrays(const Pieces& pieces, vtkPolyData* whole)
{
  std::set<std::string> lost;
  for (vtkPolyData* piece : pieces)
  {
    for (const int place : { vtkDataObject::POINT, vtkDataObject::CELL })
    {
      vtkDataSetAttributes* arrays = piece->GetAttributes(place);
      for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
      {
        vtkAbstractArray* array = arrays->GetAbstractArray(i);
        if (array->GetName() != nullptr && array != arrays->GetGlobalIds() &&
          whole->GetAttributes(place)->HasArray(array->GetName()) == 0)
        {
          lost.insert(array->GetName());
        }
      }
    }
  }
  lost.erase(vtkDataSetAttributes::GhostArrayName());
  return lost;
}

} // namespace

vtkStandardNewMacro(vtkPieceJoiner);

int vtkPieceJoiner::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(INPUT_IS_REPEATABLE(), 1);
  return this->Superclass::FillInputPortInformation(port, info);
}

int vtkPieceJoiner::RequestData(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** inputVector, vtkInformationVector* outputVector)
{
  Pieces pieces;
  for (int i = 0; i < inputVector[0]->GetNumberOfInformationObjects(); ++i)
  {
    vtkSmartPointer<vtkPolyData> piece = vtkPolyData::GetData(inputVector[0], i);
    if (piece->HasAnyGhostCells())
    {
      piece = vtkSmartPointer<vtkPolyData>::New();
      piece->DeepCopy(vtkPolyData::GetData(inputVector[0], i));
      piece->RemoveGhostCells();
    }
    if (piece->GetNumberOfPoints() > 0)
    {
      pieces.push_back(piece);
    }
  }
  vtkPolyData* output = vtkPolyData::GetData(outputVector);
  if (pieces.size() == 1)
  {
    output->ShallowCopy(pieces.front());
  }
  if (pieces.size() <= 1)
  {
    return 1;
  }

  vtkNew<vtkAppendPolyData> append;
  for (vtkPolyData* piece : pieces)
  {
    append->AddInputData(piece);
  }
  append->Update();
  Weld(append->GetOutput(), FirstOfSharedPoints(PointsOf(pieces)), output);
  output->GetFieldData()->PassData(pieces.front()->GetFieldData());
  for (const std::string& name : LostArrays(pieces, output))
  {
    vtkWarningMacro("The array \"" << name << "\" is not in every piece, and is not written.");
  }
  return 1;
}
