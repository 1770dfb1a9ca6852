#include "Adapter/ControllerCommunicator.h"

#include "Core/Base/Errors.h"

#include "vtkInformation.h"
#include "vtkMultiProcessController.h"
#include "vtkStreamingDemandDrivenPipeline.h"

#include <array>

namespace surfadapt
{

ControllerCommunicator::ControllerCommunicator(vtkInformation* outputInformation)
{
  vtkMultiProcessController* global = vtkMultiProcessController::GetGlobalController();
  if (global != nullptr && global->GetNumberOfProcesses() > 1 &&
    vtkStreamingDemandDrivenPipeline::GetUpdateNumberOfPieces(outputInformation) ==
      global->GetNumberOfProcesses())
  {
    controller = global;
  }
}

Id ControllerCommunicator::Rank() const
{
  return controller != nullptr ? controller->GetLocalProcessId() : 0;
}

Id ControllerCommunicator::Size() const
{
  return controller != nullptr ? controller->GetNumberOfProcesses() : 1;
}

std::vector<Bytes> ControllerCommunicator::Exchange(std::vector<Bytes> toEach) const
{
  return controller != nullptr ? Meet(State::Working, std::move(toEach)) : toEach;
}

void ControllerCommunicator::Barrier() const
{
  while (controller != nullptr && !Meet(State::Waiting, std::vector<Bytes>(Size())).empty())
  {
  }
}

std::string ControllerCommunicator::Fail(const std::string& message) const
{
  try
  {
    if (controller != nullptr && !hasFailed)
    {
      Meet(State::Failed, std::vector<Bytes>(Size(), Bytes(message.begin(), message.end())));
    }
    return message;
  }
  catch (const InputError& first)
  {
    return first.what();
  }
  catch (const Aborted&)
  {
    return {};
  }
}

std::vector<Bytes> ControllerCommunicator::Meet(State state, std::vector<Bytes> toEach) const
{
  // Most messages are one number for everyone, and travel with the state.
  struct Header
  {
    State state;
    bool isShort;
    std::uint8_t size;
    std::array<char, 13> message;
  };
  Header own{ state, false, 0, {} };
  if (toEach[0].size() <= own.message.size() &&
    std::count(toEach.begin(), toEach.end(), toEach[0]) == Size())
  {
    own.isShort = true;
    own.size = static_cast<std::uint8_t>(toEach[0].size());
    std::copy(toEach[0].begin(), toEach[0].end(), own.message.begin());
  }
  std::vector<Header> headers(Size());
  controller->AllGather(
    reinterpret_cast<const char*>(&own), reinterpret_cast<char*>(headers.data()), sizeof(Header));
  std::vector<Bytes> fromEach;
  if (std::all_of(
        headers.begin(), headers.end(), [](const Header& h) { return h.state == State::Waiting; }))
  {
    return fromEach;
  }
  if (std::all_of(headers.begin(), headers.end(), std::mem_fn(&Header::isShort)))
  {
    for (const Header& header : headers)
    {
      fromEach.emplace_back(header.message.begin(), header.message.begin() + header.size);
    }
  }
  else
  {
    fromEach = SendInPairs(std::move(toEach));
  }
  for (Id rank = 0; rank < Size(); ++rank)
  {
    if (headers[rank].state == State::Failed)
    {
      hasFailed = true;
      if (fromEach[rank].empty())
      {
        throw Aborted();
      }
      throw InputError("", std::string(fromEach[rank].begin(), fromEach[rank].end()));
    }
  }
  return fromEach;
}

std::vector<Bytes> ControllerCommunicator::SendInPairs(std::vector<Bytes> toEach) const
{
  constexpr int Tag = 73219;
  std::vector<Bytes> fromEach(Size());
  // In each step the processes pair off, and the lower of a pair sends first.
  for (Id step = 0; step < Size(); ++step)
  {
    const Id other = (step + Size() - Rank()) % Size();
    if (other == Rank())
    {
      fromEach[other] = std::move(toEach[other]);
      continue;
    }
    for (const bool sends : { Rank() < other, Rank() > other })
    {
      Bytes& message = (sends ? toEach : fromEach)[other];
      auto size = static_cast<vtkIdType>(message.size());
      sends ? controller->Send(&size, 1, other, Tag) : controller->Receive(&size, 1, other, Tag);
      message.resize(size);
      if (size > 0)
      {
        sends ? controller->Send(message.data(), size, other, Tag)
              : controller->Receive(message.data(), size, other, Tag);
      }
    }
    toEach[other] = Bytes();
  }
  return fromEach;
}

} // namespace surfadapt
