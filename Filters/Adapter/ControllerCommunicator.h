#pragma once

#include "Core/Base/Communicator.h"

#include <string>

class vtkInformation;
class vtkMultiProcessController;

namespace surfadapt
{

/// The processes of VTK's global controller.
class ControllerCommunicator : public Communicator
{
public:
  /// The communicator has them all if the request is for one piece on each, as in ParaView; else
  /// this process works alone.
  explicit ControllerCommunicator(vtkInformation* outputInformation);

  Id Rank() const override;
  Id Size() const override;
  std::vector<Bytes> Exchange(std::vector<Bytes> toEach) const override;
  void Barrier() const override;

  /// Makes the others' next call throw, and returns the message that they all get: that of the
  /// lowest process to fail. An empty one aborts.
  std::string Fail(const std::string& message) const;

private:
  enum class State : char
  {
    Working,
    Waiting,
    Failed
  };

  /// Returns nothing once all are waiting.
  std::vector<Bytes> Meet(State state, std::vector<Bytes> toEach) const;
  std::vector<Bytes> SendInPairs(std::vector<Bytes> toEach) const;

  vtkMultiProcessController* controller = nullptr;
  mutable bool hasFailed = false;
};

} // namespace surfadapt
