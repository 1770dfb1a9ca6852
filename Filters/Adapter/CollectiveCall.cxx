#include "Adapter/CollectiveCall.h"

#include "Adapter/ControllerCommunicator.h"
#include "Core/Api/Result.h"
#include "Core/Base/Errors.h"

namespace surfadapt
{

std::optional<std::string> CallCollectively(
  vtkInformation* outputInformation, const std::function<void(const Communicator&)>& work)
{
  const ControllerCommunicator communicator(outputInformation);
  try
  {
    work(communicator);
    communicator.Barrier();
    return std::nullopt;
  }
  catch (const Aborted&)
  {
    return communicator.Fail("");
  }
  catch (const std::bad_alloc&)
  {
    return communicator.Fail(api::NoMemoryMessage);
  }
  catch (const std::exception& fault)
  {
    return communicator.Fail(fault.what());
  }
}

std::vector<std::vector<double>> GatherInput(
  const std::vector<double>& own, const Communicator& communicator)
{
  std::vector<std::vector<double>> parts =
    communicator.AllToAll(std::vector(communicator.Size(), own));
  const auto isCopy = [&](const std::vector<double>& part)
  {
    return part.size() == parts[0].size() &&
      (part.empty() ||
        std::memcmp(part.data(), parts[0].data(), part.size() * sizeof(double)) == 0);
  };
  parts.erase(std::remove_if(parts.begin() + 1, parts.end(), isCopy), parts.end());
  return parts;
}

} // namespace surfadapt
