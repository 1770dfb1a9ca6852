#pragma once

#include <functional>
#include <vector>

class vtkInformation;
class vtkMultiProcessController;

namespace surfadapt::parametric
{

/// The processes that each make one piece of an output. Where pieces are asked for in any other
/// way, as in streaming, a process is on its own.
class Ranks
{
public:
  explicit Ranks(vtkInformation* outputInformation);

  int Piece() const { return piece; }
  int PieceCount() const { return pieceCount; }
  bool IsAlone() const { return controller == nullptr; }

  /// What `work` returns on each rank. If it throws on any, all throw as the first of those did.
  /// Every rank has to call this.
  std::vector<std::vector<double>> Gather(const std::function<std::vector<double>()>& work) const;

  /// The same for parts of an input, without the copies where every rank has the whole of it.
  std::vector<std::vector<double>> GatherInput(
    const std::function<std::vector<double>()>& read) const;

private:
  int piece = 0;
  int pieceCount = 1;
  vtkMultiProcessController* controller = nullptr;
};

} // namespace surfadapt::parametric
