#include "Parallel/Migration.h"

#include "Core/Base/Assert.h"
#include "Parallel/Packing.h"

#include "vtkAppendPolyData.h"
#include "vtkCellData.h"
#include "vtkIdList.h"
#include "vtkIntArray.h"
#include "vtkLongLongArray.h"
#include "vtkNew.h"
#include "vtkPointData.h"

#include <map>

namespace surfadapt
{
namespace
{

/// The cell array in which the owners travel.
const char* const OwnersName = "SurfAdaptOwners";
enum OwnerComponent
{
  OwnerRank,
  OwnerIsTrusted,
  OwnerComponentCount
};

void AddOwners(const MigratingCell* begin, const MigratingCell* end, vtkCellData* arrays)
{
  vtkNew<vtkIntArray> array;
  array->SetName(OwnersName);
  array->SetNumberOfComponents(OwnerComponentCount);
  array->SetNumberOfTuples(end - begin);
  for (vtkIdType i = 0; i < end - begin; ++i)
  {
    array->SetTypedComponent(i, OwnerRank, begin[i].owner.rank);
    array->SetTypedComponent(i, OwnerIsTrusted, begin[i].owner.isTrusted ? 1 : 0);
  }
  arrays->AddArray(array);
}

/// Removes the array, and appends what it held.
void TakeOwners(vtkCellData* arrays, std::vector<Ownership>& owners)
{
  auto* array = vtkIntArray::SafeDownCast(arrays->GetArray(OwnersName));
  Assert(array != nullptr, "cells arrive with their owners");
  for (vtkIdType i = 0; i < array->GetNumberOfTuples(); ++i)
  {
    owners.push_back(
      { array->GetTypedComponent(i, OwnerRank), array->GetTypedComponent(i, OwnerIsTrusted) != 0 });
  }
  arrays->RemoveArray(OwnersName);
}

void CopyTuples(vtkDataSetAttributes* from, vtkIdList* tuples,
  const std::vector<std::int64_t>& numbers, vtkDataSetAttributes* to)
{
  vtkNew<vtkIdList> positionsInCopy;
  positionsInCopy->SetNumberOfIds(tuples->GetNumberOfIds());
  std::iota(positionsInCopy->begin(), positionsInCopy->end(), 0);
  to->CopyAllOn();
  to->CopyFieldOff(vtkDataSetAttributes::GhostArrayName());
  to->CopyAllocate(from, tuples->GetNumberOfIds());
  to->CopyData(from, tuples, positionsInCopy);
  vtkNew<vtkLongLongArray> array;
  array->SetName(NumbersName);
  array->SetNumberOfValues(tuples->GetNumberOfIds());
  for (vtkIdType i = 0; i < tuples->GetNumberOfIds(); ++i)
  {
    array->SetValue(i, numbers[tuples->GetId(i)]);
  }
  to->AddArray(array);
}

/// The block's cells are numbered from `firstCell` on.
vtkSmartPointer<vtkPolyData> Extract(
  const Block& block, const MigratingCell* begin, const MigratingCell* end, Id firstCell)
{
  vtkPolyData* data = block.data;
  auto piece = vtkSmartPointer<vtkPolyData>::New();
  vtkNew<vtkIdList> cells;
  vtkNew<vtkIdList> points;
  vtkNew<vtkIdList> ids;
  std::vector<Id> newIds(data->GetNumberOfPoints(), NoId);
  const MigratingCell* migrant = begin;
  vtkIdType firstOfKind = firstCell;
  for (const auto& [given, set] : { std::pair(data->GetVerts(), &vtkPolyData::SetVerts),
         std::pair(data->GetLines(), &vtkPolyData::SetLines),
         std::pair(data->GetPolys(), &vtkPolyData::SetPolys),
         std::pair(data->GetStrips(), &vtkPolyData::SetStrips) })
  {
    vtkNew<vtkCellArray> chosen;
    for (; migrant != end && migrant->cell < firstOfKind + given->GetNumberOfCells(); ++migrant)
    {
      given->GetCellAtId(migrant->cell - firstOfKind, ids);
      for (vtkIdType& id : *ids)
      {
        if (newIds[id] == NoId)
        {
          newIds[id] = static_cast<Id>(points->InsertNextId(id));
        }
        id = newIds[id];
      }
      chosen->InsertNextCell(ids);
      cells->InsertNextId(migrant->cell - firstCell);
    }
    (piece.Get()->*set)(chosen);
    firstOfKind += given->GetNumberOfCells();
  }
  vtkNew<vtkPoints> positions;
  positions->SetDataType(data->GetPoints()->GetDataType());
  positions->SetNumberOfPoints(points->GetNumberOfIds());
  data->GetPoints()->GetPoints(points, positions);
  piece->SetPoints(positions);
  CopyTuples(data->GetPointData(), points, block.pointNumbers, piece->GetPointData());
  CopyTuples(data->GetCellData(), cells, block.cellNumbers, piece->GetCellData());
  AddOwners(begin, end, piece->GetCellData());
  piece->GetFieldData()->PassData(data->GetFieldData());
  return piece;
}

std::vector<Block> ExtractAll(
  const std::vector<Block>& blocks, const std::vector<MigratingCell>& cells)
{
  std::vector<Block> pieces;
  const MigratingCell* begin = cells.data();
  Id firstCell = 0;
  for (const Block& block : blocks)
  {
    const Id endCell = firstCell + static_cast<Id>(block.data->GetNumberOfCells());
    const MigratingCell* end = std::partition_point(begin, cells.data() + cells.size(),
      [&](const MigratingCell& migrant) { return migrant.cell < endCell; });
    if (end != begin && block.data->GetNumberOfPoints() > 0)
    {
      pieces.push_back({ Extract(block, begin, end, firstCell), block.flatIndex, block.name });
    }
    begin = end;
    firstCell = endCell;
  }
  return pieces;
}

Block Append(const std::vector<Block>& pieces, std::vector<Ownership>& owners)
{
  Block block = pieces[0];
  if (pieces.size() > 1)
  {
    vtkNew<vtkAppendPolyData> appender;
    std::for_each(pieces.begin(), pieces.end(),
      [&](const Block& piece) { appender->AddInputData(piece.data); });
    appender->Update();
    block.data = appender->GetOutput();
    block.data->GetFieldData()->PassData(pieces[0].data->GetFieldData());
  }
  block.pointNumbers =
    TakeNumbers(block.data->GetPointData(), NumbersName, block.data->GetNumberOfPoints());
  const vtkIdType cellCount = block.data->GetNumberOfCells();
  block.cellNumbers = TakeNumbers(block.data->GetCellData(), NumbersName, cellCount);
  TakeOwners(block.data->GetCellData(), owners);
  return block;
}

} // namespace

Piece Migrate(const std::vector<Block>& blocks,
  const std::vector<std::vector<MigratingCell>>& toEach, const Communicator& communicator)
{
  std::vector<Bytes> messages(communicator.Size());
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    // As an assignment from ?: with an empty vector, GCC 12.2 at -O3 loses the message.
    if (rank != communicator.Rank())
    {
      messages[rank] = Pack(ExtractAll(blocks, toEach[rank]));
    }
  }
  messages = communicator.Exchange(std::move(messages));
  std::map<unsigned int, std::vector<Block>> piecesOfBlock;
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    for (Block& piece :
      rank == communicator.Rank() ? ExtractAll(blocks, toEach[rank]) : Unpack(messages[rank]))
    {
      piecesOfBlock[piece.flatIndex].push_back(std::move(piece));
    }
    messages[rank] = Bytes();
  }
  Piece arrived;
  for (auto& [flatIndex, pieces] : piecesOfBlock)
  {
    arrived.blocks.push_back(Append(pieces, arrived.owners));
    pieces.clear();
  }
  return arrived;
}

} // namespace surfadapt
