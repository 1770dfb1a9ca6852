#include "Parallel/Shipping.h"

#include "Parallel/Packing.h"

#include "vtkAppendPolyData.h"
#include "vtkCellData.h"
#include "vtkIdList.h"
#include "vtkLongLongArray.h"
#include "vtkNew.h"
#include "vtkPointData.h"

#include <map>

namespace surfadapt
{
namespace
{

const char* const TagsName = "SurfAdaptTags";

template <typename ValueOf>
void AddNumbers(vtkFieldData* arrays, const char* name, vtkIdType count, ValueOf&& valueOf)
{
  vtkNew<vtkLongLongArray> array;
  array->SetName(name);
  array->SetNumberOfValues(count);
  for (vtkIdType i = 0; i < count; ++i)
  {
    array->SetValue(i, valueOf(i));
  }
  arrays->AddArray(array);
}

void CopyTuples(vtkDataSetAttributes* from, vtkIdList* tuples,
  const std::vector<std::int64_t>& numbers, vtkDataSetAttributes* to)
{
  vtkNew<vtkIdList> locations;
  locations->SetNumberOfIds(tuples->GetNumberOfIds());
  std::iota(locations->begin(), locations->end(), 0);
  to->CopyAllOn();
  to->CopyFieldOff(vtkDataSetAttributes::GhostArrayName());
  to->CopyAllocate(from, tuples->GetNumberOfIds());
  to->CopyData(from, tuples, locations);
  AddNumbers(to, NumbersName, tuples->GetNumberOfIds(),
    [&](vtkIdType i) { return numbers[tuples->GetId(i)]; });
}

/// The parcels' cells are numbered from `firstCell` on.
vtkSmartPointer<vtkPolyData> Extract(
  const Block& block, const Parcel* begin, const Parcel* end, Id firstCell)
{
  vtkPolyData* data = block.data;
  auto piece = vtkSmartPointer<vtkPolyData>::New();
  vtkNew<vtkIdList> cells;
  vtkNew<vtkIdList> points;
  vtkNew<vtkIdList> ids;
  std::vector<Id> newIds(data->GetNumberOfPoints(), NoId);
  const Parcel* parcel = begin;
  vtkIdType firstOfKind = firstCell;
  for (const auto& [given, set] : { std::pair(data->GetVerts(), &vtkPolyData::SetVerts),
         std::pair(data->GetLines(), &vtkPolyData::SetLines),
         std::pair(data->GetPolys(), &vtkPolyData::SetPolys),
         std::pair(data->GetStrips(), &vtkPolyData::SetStrips) })
  {
    vtkNew<vtkCellArray> chosen;
    for (; parcel != end && parcel->cell < firstOfKind + given->GetNumberOfCells(); ++parcel)
    {
      given->GetCellAtId(parcel->cell - firstOfKind, ids);
      for (vtkIdType& id : *ids)
      {
        id = newIds[id] =
          newIds[id] == NoId ? static_cast<Id>(points->InsertNextId(id)) : newIds[id];
      }
      chosen->InsertNextCell(ids);
      cells->InsertNextId(parcel->cell - firstCell);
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
  AddNumbers(
    piece->GetCellData(), TagsName, end - begin, [&](vtkIdType i) { return begin[i].tag; });
  piece->GetFieldData()->PassData(data->GetFieldData());
  return piece;
}

std::vector<Block> ExtractAll(const InputSurface& input, const std::vector<Parcel>& parcels)
{
  std::vector<Block> pieces;
  const Parcel* begin = parcels.data();
  for (Id b = 0; b < Count(input.Blocks()); ++b)
  {
    const Block& block = input.Blocks()[b];
    const Parcel* end = std::partition_point(begin, parcels.data() + parcels.size(),
      [&](const Parcel& parcel) { return parcel.cell < input.FirstCell(b + 1); });
    if (end != begin && block.data->GetNumberOfPoints() > 0)
    {
      pieces.push_back(
        { Extract(block, begin, end, input.FirstCell(b)), block.flatIndex, block.name });
    }
    begin = end;
  }
  return pieces;
}

Block Append(const std::vector<Block>& pieces, std::vector<Id>& tags)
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
  for (const std::int64_t tag : TakeNumbers(block.data->GetCellData(), TagsName, cellCount))
  {
    tags.push_back(static_cast<Id>(tag));
  }
  return block;
}

} // namespace

Delivery Ship(const InputSurface& input, const std::vector<std::vector<Parcel>>& toEach,
  const Communicator& communicator)
{
  std::vector<Bytes> messages(communicator.Size());
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    // As an assignment from ?: with an empty vector, GCC 12.2 at -O3 loses the message.
    if (rank != communicator.Rank())
    {
      messages[rank] = Pack(ExtractAll(input, toEach[rank]));
    }
  }
  messages = communicator.Exchange(std::move(messages));
  std::map<unsigned int, std::vector<Block>> piecesOfBlock;
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    for (Block& piece :
      rank == communicator.Rank() ? ExtractAll(input, toEach[rank]) : Unpack(messages[rank]))
    {
      piecesOfBlock[piece.flatIndex].push_back(std::move(piece));
    }
    messages[rank] = Bytes();
  }
  Delivery delivery;
  for (auto& [flatIndex, pieces] : piecesOfBlock)
  {
    delivery.blocks.push_back(Append(pieces, delivery.tags));
    pieces.clear();
  }
  return delivery;
}

} // namespace surfadapt
