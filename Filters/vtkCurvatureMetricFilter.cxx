#include "vtkCurvatureMetricFilter.h"

#include "Adapter/Job.h"
#include "Core/Metric/CurvatureMetric.h"
#include "Core/Recognition/AccidentalCreases.h"
#include "Core/Recognition/Recognition.h"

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
  const FeatureOptions features = this->GetFeatureOptions();
  const Execution reading = job.execution.Stage(0, 0.1);
  FindFeatures(job.mesh, features, reading);
  DropCreases(
    job.mesh, FindAccidentalCreases(job.mesh, features.angle, reading), features.angle, reading);
  CurvatureResult result =
    CurvatureMetric(job.mesh, this->Tolerance, options, job.execution.Stage(0.1, 1));
  Product product = this->ProductOf(std::move(result.ofPoints));
  if (result.rule)
  {
    product.summary.push_back(std::move(*result.rule));
  }
  return product;
}
