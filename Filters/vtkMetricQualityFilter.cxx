#include "vtkMetricQualityFilter.h"

#include "Adapter/Job.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkMetricQualityFilter);

vtkMetricQualityFilter::vtkMetricQualityFilter()
  : TargetEdgeLength(api::QualityOptions().metric.edgeLength)
{
  this->SetMetricArrayName(GetAutomaticMetricName());
}

void vtkMetricQualityFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "MetricArrayName: " << OrNone(this->GetArrayName(MAIN_ARRAY)) << "\n"
     << indent << "TargetEdgeLength: " << this->TargetEdgeLength << "\n";
}

api::Result vtkMetricQualityFilter::Process(Job job)
{
  api::QualityOptions options;
  this->FillSurfaceOptions(options);
  options.metric = this->GetMetricSource(this->TargetEdgeLength);
  return api::MetricQuality(std::move(job.input), options, job.execution);
}
