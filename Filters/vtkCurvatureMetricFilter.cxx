#include "vtkCurvatureMetricFilter.h"

#include "Adapter/Job.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkCurvatureMetricFilter);

vtkCurvatureMetricFilter::vtkCurvatureMetricFilter()
  : Tolerance(api::CurvatureMetricOptions().tolerance)
{
}

void vtkCurvatureMetricFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "Tolerance: " << this->Tolerance << "\n";
}

api::Result vtkCurvatureMetricFilter::Process(Job job)
{
  api::CurvatureMetricOptions options;
  this->FillMetricOptions(options);
  options.tolerance = this->Tolerance;
  return api::CurvatureMetric(std::move(job.input), options, job.execution);
}
