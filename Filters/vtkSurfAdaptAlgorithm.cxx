#include "vtkSurfAdaptAlgorithm.h"

#include "Adapter/Threads.h"
#include "Core/Base/Errors.h"

#include "vtkDataObject.h"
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
  try
  {
    surfadapt::WithThreads(this->NumberOfThreads,
      [&](const surfadapt::Execution::Scheduler& scheduler)
      {
        this->Execute(inputVector, output,
          { scheduler, [this](double fraction) { return this->ReportProgress(fraction); } });
      });
    return 1;
  }
  catch (const surfadapt::Aborted&)
  {
    output->Initialize();
    return 1;
  }
  catch (const std::bad_alloc&)
  {
    vtkErrorMacro("There is not enough memory for this job. Ask for fewer triangles.");
  }
  catch (const std::exception& fault)
  {
    vtkErrorMacro(<< fault.what());
  }
  output->Initialize();
  return 0;
}
