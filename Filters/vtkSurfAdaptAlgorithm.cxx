#include "vtkSurfAdaptAlgorithm.h"

#include "Adapter/CollectiveCall.h"
#include "Adapter/Threads.h"

#include "vtkDataObject.h"
#include "vtkInformationVector.h"
#include "vtkVersionMacros.h"

void vtkSurfAdaptAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "NumberOfThreads: " << this->NumberOfThreads << "\n";
}

bool vtkSurfAdaptAlgorithm::ReportProgress(double fraction)
{
  if (fraction > this->GetProgress())
  {
    this->UpdateProgress(fraction);
  }
#if VTK_VERSION_NUMBER >= VTK_VERSION_CHECK(9, 2, 20220823)
  return !this->CheckAbort();
#else
  return !this->GetAbortExecute();
#endif
}

int vtkSurfAdaptAlgorithm::RequestData(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** inputVector, vtkInformationVector* outputVector)
{
  vtkDataObject* output = vtkDataObject::GetData(outputVector);
  const auto work = [&](const surfadapt::Communicator& communicator)
  {
    const int fair = surfadapt::FairThreads(communicator);
    surfadapt::WithThreads(this->NumberOfThreads > 0 ? this->NumberOfThreads : fair,
      [&](const surfadapt::Execution::Scheduler& scheduler)
      {
        this->Execute(inputVector, output, communicator,
          { scheduler, [this](double fraction) { return this->ReportProgress(fraction); } });
      });
  };
  const std::optional<std::string> error =
    surfadapt::CallCollectively(outputVector->GetInformationObject(0), work);
  if (error)
  {
    output->Initialize();
  }
  if (!error || error->empty())
  {
    return 1;
  }
  vtkErrorMacro(<< *error);
  return 0;
}
