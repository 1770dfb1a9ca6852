#include "Pipeline.h"

#include "Adapter/InputConversion.h"
#include "Adapter/OutputConversion.h"
#include "Parallel/Distribution.h"
#include "Parallel/Packing.h"
#include "Parallel/Skeleton.h"

#include "vtkFieldData.h"
#include "vtkNew.h"

namespace surfadapt
{
namespace
{

/// A process without cells still has the field data, such as a summary.
void ShareFieldData(
  const std::vector<Block>& blocks, vtkDataObject* output, const Communicator& communicator)
{
  const std::vector<Id> counts = communicator.AllGather(std::vector{ Count(blocks) });
  const Id first = static_cast<Id>(
    std::find_if(counts.begin(), counts.end(), [](Id n) { return n > 0; }) - counts.begin());
  std::vector<Bytes> messages(communicator.Size());
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    if (first == communicator.Rank() && counts[rank] == 0)
    {
      vtkNew<vtkPolyData> carrier;
      carrier->GetFieldData()->PassData(blocks[0].data->GetFieldData());
      messages[rank] = Pack({ { carrier.Get(), 0, "" } });
    }
  }
  for (const Bytes& message : communicator.Exchange(std::move(messages)))
  {
    if (!message.empty() && output->IsA("vtkPolyData") != 0)
    {
      output->GetFieldData()->PassData(Unpack(message)[0].data->GetFieldData());
    }
  }
}

} // namespace

std::vector<std::string> Pipeline::Run(vtkDataObject* given, vtkDataObject* second,
  vtkDataObject* output, const Communicator& communicator, const Execution& execution) const
{
  const bool isWhole = communicator.Size() == 1;
  std::vector<std::string> warnings;
  Piece piece{ ReadBlocks(given, &warnings), {} };
  std::vector<Block> secondBlocks = ReadBlocks(second);
  vtkSmartPointer<vtkDataObject> structure = given;
  if (!isWhole)
  {
    structure = AgreeOnStructure(given, piece.blocks, communicator);
    piece = Distribute(std::move(piece.blocks), loadModel, communicator, execution);
    if (second != nullptr)
    {
      secondBlocks = GatherSurface(std::move(secondBlocks), communicator);
    }
  }
  Job job{ InputOf(piece.blocks), std::nullopt, execution };
  job.input.piece = { &communicator, std::move(piece.owners), std::move(piece.partialArrays),
    [given] { return SoupOf(ReadBlocks(given)); } };
  if (second != nullptr)
  {
    job.second = InputOf(secondBlocks);
  }
  api::Result result = process(std::move(job));
  warnings.insert(warnings.end(), result.warnings.begin(), result.warnings.end());
  const std::vector<Block> blocks = BlocksOf(std::move(result), piece.blocks, execution);
  WriteBlocks(structure, blocks, output);
  if (!isWhole)
  {
    ShareFieldData(blocks, output, communicator);
  }
  return warnings;
}

} // namespace surfadapt
