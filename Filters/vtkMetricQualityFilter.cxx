#include "vtkMetricQualityFilter.h"

#include "Adapter/Job.h"
#include "Core/Base/Errors.h"
#include "Core/Mesh/Features.h"
#include "Core/Metric/MetricArray.h"
#include "Core/Metric/Quality.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkMetricQualityFilter);

vtkMetricQualityFilter::vtkMetricQualityFilter()
{
  this->SetMetricArrayName(GetAutomaticMetricName());
}

void vtkMetricQualityFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "MetricArrayName: " << OrNone(this->GetArrayName(MAIN_ARRAY)) << "\n"
     << indent << "TargetEdgeLength: " << this->TargetEdgeLength << "\n";
}

Product vtkMetricQualityFilter::Process(const Job& job)
{
  const Execution& execution = job.execution;
  FindFeatures(job.mesh, Radians(this->GetFeatureAngle()), execution.Stage(0, 0.2));
  const char* name = this->FindMetric(job.input, *job.mesh.sharing.team);
  const MetricField metric(job.mesh,
    name != nullptr
      ? ReadMetric(job.mesh, job.input.Values(name, vtkDataObject::POINT, "MetricArray"), execution)
      : EvenMetric(job.mesh, Setting("TargetEdgeLength", this->TargetEdgeLength), execution),
    MetricInterpolation::LogEuclidean, execution);
  QualityReport report = AssessQuality(metric, execution.Stage(0.4, 1));
  Product product;
  product.ofTriangles = std::move(report.ofTriangles);
  product.summary = std::move(report.summary);
  return product;
}
