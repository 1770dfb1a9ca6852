#pragma once

#include <functional>

class vtkAlgorithm;
class vtkInformationVector;

namespace surfadapt
{

/// A reader's RequestData: calls `read` if piece 0 is asked for. If that throws on any rank, or no
/// file is named, every rank gets the error and an empty output, and returns false.
bool ReadFirstPiece(vtkAlgorithm* reader, const char* fileName, vtkInformationVector* outputVector,
  const std::function<void()>& read);

} // namespace surfadapt
