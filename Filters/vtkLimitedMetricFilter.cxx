#include "vtkLimitedMetricFilter.h"

#include "Core/Metric/MetricLimits.h"

vtkLimitedMetricFilter::vtkLimitedMetricFilter(const surfadapt::MetricLimits& defaults)
  : MinimumEdgeLength(defaults.minimumEdgeLength)
  , MaximumEdgeLength(defaults.maximumEdgeLength)
  , MaximumAnisotropy(defaults.maximumAnisotropy)
  , Gradation(defaults.gradation)
  , TargetNumberOfTriangles(static_cast<vtkIdType>(defaults.targetTriangles))
{
}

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
  return { this->MinimumEdgeLength, this->MaximumEdgeLength, this->MaximumAnisotropy,
    this->Gradation, static_cast<double>(this->TargetNumberOfTriangles) };
}
