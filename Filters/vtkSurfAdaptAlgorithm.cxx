#include "vtkSurfAdaptAlgorithm.h"

#include "Adapter/Threads.h"
#include "Core/Base/Errors.h"
#include "Parallel/ControllerTeam.h"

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
  const surfadapt::ControllerTeam team(outputVector->GetInformationObject(0));
  std::string error;
  try
  {
    surfadapt::WithThreads(
      this->NumberOfThreads > 0 ? this->NumberOfThreads : surfadapt::FairThreads(team),
      [&](const surfadapt::Execution::Scheduler& scheduler)
      {
        this->Execute(inputVector, output, team,
          { scheduler, [this](double fraction) { return this->ReportProgress(fraction); } });
      });
    team.Regroup();
    return 1;
  }
  catch (const surfadapt::Aborted&)
  {
    error = team.Fail("");
  }
  catch (const std::bad_alloc&)
  {
    error = team.Fail("There is not enough memory for this job. Ask for fewer triangles.");
  }
  catch (const std::exception& fault)
  {
    error = team.Fail(fault.what());
  }
  output->Initialize();
  if (!error.empty())
  {
    vtkErrorMacro(<< error);
  }
  return error.empty() ? 1 : 0;
}
