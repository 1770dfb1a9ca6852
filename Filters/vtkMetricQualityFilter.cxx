#include "vtkMetricQualityFilter.h"

#include "Adapter/Job.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkMetricQualityFilter);

vtkMetricQualityFilter::vtkMetricQualityFilter()
  : TargetEdgeLength(api::QualityOptions().metric.edgeLength)
{
  this->SetNumberOfInputPorts(2);
  this->SetMetricArrayName(GetAutomaticMetricName());
}

void vtkMetricQualityFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "MetricArrayName: " << OrNone(this->GetArrayName(MAIN_ARRAY)) << "\n"
     << indent << "TargetEdgeLength: " << this->TargetEdgeLength << "\n";
}

void vtkMetricQualityFilter::SetGeometryConnection(vtkAlgorithmOutput* geometry)
{
  this->SetInputConnection(1, geometry);
}

void vtkMetricQualityFilter::SetGeometryData(vtkDataObject* geometry)
{
  this->SetInputData(1, geometry);
}

api::Result vtkMetricQualityFilter::Process(Job job)
{
  api::QualityOptions options;
  this->FillSurfaceOptions(options);
  options.metric = this->GetMetricSource(this->TargetEdgeLength);
  options.geometry = std::move(job.second);
  return api::MetricQuality(std::move(job.input), options, job.execution);
}
