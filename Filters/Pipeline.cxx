#include "Pipeline.h"

#include "Adapter/Output.h"
#include "Core/Mesh/Cleaning.h"
#include "Parallel/Packing.h"
#include "Parallel/Skeleton.h"

#include "vtkFieldData.h"
#include "vtkNew.h"

#include <utility>

namespace surfadapt
{
namespace
{

/// Counted anew on each process's own cells, since halos would count twice.
Repairs RepairsOfAll(vtkDataObject* given, const Repairs& withHalo,
  const Communicator& communicator, const Execution& execution)
{
  Repairs own;
  if (!communicator.Any(
        withHalo.degenerateTriangles + withHalo.repeatedTriangles + withHalo.flippedTriangles > 0))
  {
    return own;
  }
  Clean(InputSurface(ReadBlocks(given)).Soup({}), {}, own, execution);
  Repairs all;
  for (const Repairs& piece : communicator.AllGather(std::vector{ own }))
  {
    all.degenerateTriangles += piece.degenerateTriangles;
    all.repeatedTriangles += piece.repeatedTriangles;
    all.flippedTriangles += piece.flippedTriangles;
  }
  return all;
}

/// A process without triangles has none of its own.
std::vector<std::string> WarningsOfAll(
  const std::vector<std::string>& own, const Communicator& communicator)
{
  Bytes text;
  for (const std::string& warning : own)
  {
    text.insert(text.end(), warning.c_str(), warning.c_str() + warning.size() + 1);
  }
  text = communicator.AllGather(text);
  std::vector<std::string> all;
  for (std::size_t at = 0; at < text.size(); at += all.back().size() + 1)
  {
    all.emplace_back(&text[at]);
  }
  SortUnique(all);
  return all;
}

/// A process without cells still has the field data, such as a summary.
void ShareFieldData(
  const std::vector<Block>& blocks, vtkDataObject* output, const Communicator& communicator)
{
  const std::vector<Id> counts = communicator.AllGather(std::vector{ Count(blocks) });
  const Id first = static_cast<Id>(
    std::find_if(counts.begin(), counts.end(), [](Id n) { return n > 0; }) - counts.begin());
  std::vector<Bytes> messages(communicator.Size());
  for (Id rank = 0; rank < communicator.Size() && first == communicator.Rank(); ++rank)
  {
    vtkNew<vtkPolyData> carrier;
    carrier->GetFieldData()->PassData(blocks[0].data->GetFieldData());
    if (counts[rank] == 0)
    {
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
  Piece piece{ ReadBlocks(given), {} };
  std::vector<Block> secondBlocks = ReadBlocks(second);
  vtkSmartPointer<vtkDataObject> structure = given;
  if (!isWhole)
  {
    structure = AgreeOnStructure(given, piece.blocks, communicator);
    piece = Distribute(std::move(piece.blocks), forecast, communicator, execution);
    secondBlocks =
      second != nullptr ? GatherSurface(std::move(secondBlocks), communicator) : secondBlocks;
  }
  const InputSurface input(std::move(piece.blocks));
  Repairs repairs;
  // Pieces can only be joined by the positions of their points.
  SurfaceMesh mesh = Clean(input.Soup(marks, execution),
    { mergePoints || !isWhole, static_cast<bool>(forecast), &communicator }, repairs,
    execution.Stage(0, 0.03));
  std::vector<std::string> warnings;
  std::vector<Block> blocks;
  if (!mesh.corners.empty())
  {
    if (!isWhole)
    {
      Share(mesh, std::exchange(piece.owners, {}), execution);
    }
    Job job{ input, mesh, std::nullopt, execution.Stage(0.03, 0.95) };
    if (second != nullptr)
    {
      job.second.emplace(std::move(secondBlocks));
    }
    Product product = process(job);
    warnings = std::move(product.warnings);
    blocks = MakeOutput(input, mesh, std::move(product), marks.fixedPoints, warnings, execution);
  }
  communicator.Barrier();
  WriteBlocks(structure, blocks, output);
  if (!isWhole)
  {
    warnings = WarningsOfAll(warnings, communicator);
    repairs = RepairsOfAll(given, repairs, communicator, execution.Stage(1, 1));
    ShareFieldData(blocks, output, communicator);
  }
  const bool hasCells = communicator.Any(!input.Blocks().empty());
  if (!communicator.Any(!mesh.corners.empty()) && hasCells)
  {
    warnings.emplace_back("The input has no polygon with an area, so the output is empty.");
  }
  else if (const std::string report = Describe(repairs); !report.empty())
  {
    warnings.push_back(report);
  }
  return communicator.Rank() == 0 ? warnings : std::vector<std::string>();
}

} // namespace surfadapt
