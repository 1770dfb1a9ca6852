#include "vtkCurvatureMetricFilter.h"

#include "Adapter/Job.h"
#include "Core/Mesh/Features.h"
#include "Core/Metric/CurvatureMetric.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkCurvatureMetricFilter);

void vtkCurvatureMetricFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "Tolerance: " << this->Tolerance << "\n";
}

Product vtkCurvatureMetricFilter::Process(const Job& job)
{
  const DerivedMetricOptions options = this->GetOptions(job.input);
  FindFeatures(job.mesh, Radians(this->GetFeatureAngle()), job.execution.Stage(0, 0.1));
  return this->ProductOf(
    CurvatureMetric(job.mesh, this->Tolerance, options, job.execution.Stage(0.1, 1)));
}
