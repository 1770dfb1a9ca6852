#include "vtkHessianMetricFilter.h"

#include "Adapter/Job.h"

#include "vtkDataObject.h"
#include "vtkInformation.h"
#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkHessianMetricFilter);

vtkHessianMetricFilter::vtkHessianMetricFilter()
{
  const api::HessianMetricOptions defaults;
  this->Norm = defaults.goal.norm;
  this->InterpolationError = defaults.goal.error;
}

void vtkHessianMetricFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FieldArrayName: " << OrNone(this->GetFieldArrayName()) << "\n"
     << indent << "Norm: " << this->Norm << "\n"
     << indent << "InterpolationError: " << this->InterpolationError << "\n";
}

void vtkHessianMetricFilter::SetFieldArrayName(const char* name)
{
  this->SetArrayName(MAIN_ARRAY, vtkDataObject::FIELD_ASSOCIATION_POINTS_THEN_CELLS, name);
}

const char* vtkHessianMetricFilter::GetFieldArrayName()
{
  return this->GetArrayName(MAIN_ARRAY);
}

api::Result vtkHessianMetricFilter::Process(Job job)
{
  api::HessianMetricOptions options;
  this->FillMetricOptions(options);
  options.fieldArray = OrEmpty(this->GetFieldArrayName());
  options.preferredAssociation = this->GetPreferredAssociation(MAIN_ARRAY);
  options.goal = { this->Norm, this->InterpolationError };
  return api::HessianMetric(std::move(job.input), options, job.execution);
}
