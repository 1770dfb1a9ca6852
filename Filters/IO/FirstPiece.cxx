#include "IO/FirstPiece.h"

#include "Adapter/CollectiveCall.h"
#include "Core/Base/Errors.h"

#include "vtkAlgorithm.h"
#include "vtkDataObject.h"
#include "vtkInformationVector.h"
#include "vtkStreamingDemandDrivenPipeline.h"

namespace surfadapt
{

bool ReadFirstPiece(vtkAlgorithm* reader, const char* fileName, vtkInformationVector* outputVector,
  const std::function<void()>& read)
{
  vtkInformation* request = outputVector->GetInformationObject(0);
  // All ranks fail together, or the others would wait for this one in the next filter.
  const std::optional<std::string> error = CallCollectively(request,
    [&](const Communicator&)
    {
      if (vtkStreamingDemandDrivenPipeline::GetUpdatePiece(request) > 0)
      {
        return;
      }
      if (fileName == nullptr || *fileName == 0)
      {
        throw InputError("There is no file to read. Set FileName.");
      }
      read();
    });
  if (error)
  {
    vtkErrorWithObjectMacro(reader, << *error);
    vtkDataObject::GetData(request)->Initialize();
  }
  return !error;
}

} // namespace surfadapt
