#include "vtkMetricQualityFilter.h"

#include "Adapter/Job.h"
#include "Core/Base/Errors.h"
#include "Core/Metric/FaceMetricField.h"
#include "Core/Metric/MetricArray.h"
#include "Core/Metric/Quality.h"
#include "Core/Recognition/Recognition.h"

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
  FeatureOptions features = this->GetFeatureOptions();
  features.mayMovePoints = false;
  FindFeatures(job.mesh, features, execution.Stage(0, 0.2));
  const char* name = this->FindMetric(job.input, *job.mesh.sharing.communicator);
  std::vector<Tensor> tensors = name != nullptr
    ? ReadMetric(job.mesh, job.input.Values(name, vtkDataObject::POINT, "MetricArray"), execution)
    : EvenMetric(job.mesh, CheckNotNaN("TargetEdgeLength", this->TargetEdgeLength), execution);
  const std::optional<CurvatureRule> rule = CurvatureRule::FromArray(
    job.input.FieldValues(RuleNameOf(name != nullptr ? name : "")), job.mesh, tensors, execution);
  QualityReport report = AssessQuality(*MakeMetricField(job.mesh, std::move(tensors),
                                         MetricInterpolation::LogEuclidean, rule, execution),
    execution.Stage(0.4, 1));
  Product product;
  product.ofTriangles = std::move(report.ofTriangles);
  product.summary = std::move(report.summary);
  return product;
}
