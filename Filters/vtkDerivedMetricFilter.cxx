#include "vtkDerivedMetricFilter.h"

#include "Adapter/InputSurface.h"
#include "Adapter/MarkArrays.h"
#include "Adapter/Product.h"
#include "Core/Base/Errors.h"
#include "Core/Metric/DerivedMetric.h"

using namespace surfadapt;

vtkDerivedMetricFilter::vtkDerivedMetricFilter()
{
  this->SetMaximumAnisotropy(100);
  this->SetGradation(1.5);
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
  if (const std::string given = name != nullptr ? name : ""; given != this->ResultArrayName)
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

DerivedMetricOptions vtkDerivedMetricFilter::GetOptions(const InputSurface& input)
{
  if (this->ResultArrayName.empty())
  {
    throw InputError("ResultArrayName is empty. Give the metric a name, such as Metric.");
  }
  DerivedMetricOptions options{ this->ResultArrayName, this->Anisotropic, this->GetLimits(), {} };
  if (const char* name = this->GetIntersectArrayName())
  {
    options.intersectWith = input.Values(name, vtkDataObject::POINT, "IntersectArray");
  }
  return options;
}

Product vtkDerivedMetricFilter::ProductOf(std::vector<NamedValues> arrays)
{
  Product product;
  product.ofPoints = std::move(arrays);
  if (const double target = this->GetLimits().targetTriangles; target > 0)
  {
    product.summary.push_back({ TargetNameOf(this->ResultArrayName), 1, { target } });
  }
  return product;
}
