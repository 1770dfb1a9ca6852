#include "Adapter/Parametric/Ranks.h"

#include "Core/Base/Errors.h"

#include "vtkInformation.h"
#include "vtkMultiProcessController.h"
#include "vtkStreamingDemandDrivenPipeline.h"

#include <cstring>
#include <numeric>

namespace surfadapt::parametric
{
namespace
{

/// The first letter of a rank's verdict. A fault's message follows it.
constexpr char Succeeded = 'S';
constexpr char Stopped = 'A';
constexpr char OutOfMemory = 'M';
constexpr char Failed = 'F';

template <typename Items>
std::vector<Items> AllGather(vtkMultiProcessController* controller, const Items& own)
{
  const int count = controller->GetNumberOfProcesses();
  const auto length = static_cast<vtkIdType>(own.size());
  std::vector<vtkIdType> lengths(count);
  controller->AllGather(&length, lengths.data(), 1);
  std::vector<vtkIdType> offsets(count + 1, 0);
  std::partial_sum(lengths.begin(), lengths.end(), offsets.begin() + 1);
  Items all(offsets.back(), {});
  controller->AllGatherV(own.data(), all.data(), length, lengths.data(), offsets.data());
  std::vector<Items> parts(count);
  for (int rank = 0; rank < count; ++rank)
  {
    parts[rank].assign(all.begin() + offsets[rank], all.begin() + offsets[rank + 1]);
  }
  return parts;
}

} // namespace

Ranks::Ranks(vtkInformation* outputInformation)
{
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  if (outputInformation->Has(Pipeline::UPDATE_NUMBER_OF_PIECES()))
  {
    piece = outputInformation->Get(Pipeline::UPDATE_PIECE_NUMBER());
    pieceCount = std::max(1, outputInformation->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()));
  }
  vtkMultiProcessController* global = vtkMultiProcessController::GetGlobalController();
  if (pieceCount > 1 && global != nullptr && global->GetNumberOfProcesses() == pieceCount &&
    global->GetLocalProcessId() == piece)
  {
    controller = global;
  }
}

std::vector<std::vector<double>> Ranks::Gather(
  const std::function<std::vector<double>()>& work) const
{
  if (IsAlone())
  {
    return { work() };
  }
  std::vector<double> own;
  std::string verdict{ Succeeded };
  try
  {
    own = work();
  }
  catch (const Aborted&)
  {
    verdict = Stopped;
  }
  catch (const std::bad_alloc&)
  {
    verdict = OutOfMemory;
  }
  catch (const std::exception& fault)
  {
    verdict = Failed + std::string(fault.what());
  }
  for (const std::string& each : AllGather(controller, verdict))
  {
    switch (each.front())
    {
      case Stopped:
        throw Aborted();
      case OutOfMemory:
        throw std::bad_alloc();
      case Failed:
        throw InputError(each.c_str() + 1);
      default:
        break;
    }
  }
  return AllGather(controller, own);
}

std::vector<std::vector<double>> Ranks::GatherInput(
  const std::function<std::vector<double>()>& read) const
{
  std::vector<std::vector<double>> parts = Gather(read);
  const auto isCopy = [&](const std::vector<double>& part)
  {
    return part.size() == parts[0].size() &&
      (part.empty() ||
        std::memcmp(part.data(), parts[0].data(), part.size() * sizeof(double)) == 0);
  };
  parts.erase(std::remove_if(parts.begin() + 1, parts.end(), isCopy), parts.end());
  return parts;
}

} // namespace surfadapt::parametric
