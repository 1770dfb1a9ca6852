#include "vtkLimitedMetricFilter.h"

#include "Core/Base/Errors.h"
#include "Core/Metric/MetricLimits.h"

void vtkLimitedMetricFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "MinimumEdgeLength: " << this->MinimumEdgeLength << "\n"
     << indent << "MaximumEdgeLength: " << this->MaximumEdgeLength << "\n"
     << indent << "MaximumAnisotropy: " << this->MaximumAnisotropy << "\n"
     << indent << "Gradation: " << this->Gradation << "\n"
     << indent << "TargetNumberOfTriangles: " << this->TargetNumberOfTriangles << "\n";
}

surfadapt::MetricLimits vtkLimitedMetricFilter::GetLimits() const
{
  using surfadapt::CheckNotNaN;
  return { CheckNotNaN("MinimumEdgeLength", this->MinimumEdgeLength),
    CheckNotNaN("MaximumEdgeLength", this->MaximumEdgeLength),
    CheckNotNaN("MaximumAnisotropy", this->MaximumAnisotropy),
    CheckNotNaN("Gradation", this->Gradation), static_cast<double>(this->TargetNumberOfTriangles) };
}
