#include "vtkDerivedMetricFilter.h"

#include "Core/Api/Options.h"

using namespace surfadapt;

vtkDerivedMetricFilter::vtkDerivedMetricFilter()
  : vtkLimitedMetricFilter(api::MetricOptions().limits)
{
  const api::MetricOptions defaults;
  this->Anisotropic = defaults.isAnisotropic;
  this->ResultArrayName = defaults.resultArray;
}

void vtkDerivedMetricFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "Anisotropic: " << this->Anisotropic << "\n"
     << indent << "ResultArrayName: " << this->ResultArrayName << "\n"
     << indent << "IntersectArrayName: " << OrNone(this->GetIntersectArrayName()) << "\n";
}

void vtkDerivedMetricFilter::SetResultArrayName(const char* name)
{
  if (const std::string given = OrEmpty(name); given != this->ResultArrayName)
  {
    this->ResultArrayName = given;
    this->Modified();
  }
}

void vtkDerivedMetricFilter::SetIntersectArrayName(const char* name)
{
  this->SetArrayName(INTERSECT_ARRAY, vtkDataObject::FIELD_ASSOCIATION_POINTS, name);
}

const char* vtkDerivedMetricFilter::GetIntersectArrayName()
{
  return this->GetArrayName(INTERSECT_ARRAY);
}

void vtkDerivedMetricFilter::FillMetricOptions(api::MetricOptions& options)
{
  this->FillSurfaceOptions(options);
  options.resultArray = this->ResultArrayName;
  options.isAnisotropic = this->Anisotropic;
  options.limits = this->GetLimits();
  options.intersectArray = OrEmpty(this->GetIntersectArrayName());
  options.intersectAssociation = this->GetPreferredAssociation(INTERSECT_ARRAY);
}
