#include "vtkSMMetricArrayDomain.h"

#include "vtkDataObject.h"
#include "vtkObjectFactory.h"
#include "vtkPVDataInformation.h"
#include "vtkSMPropertyHelper.h"

vtkStandardNewMacro(vtkSMMetricArrayDomain);

int vtkSMMetricArrayDomain::SetDefaultValues(vtkSMProperty* property, bool useUncheckedValues)
{
  vtkPVDataInformation* input = this->GetInputDataInformation("Input");
  if (input != nullptr && input->GetNumberOfPoints() > 0)
  {
    const bool hasMetric = input->GetArrayInformation("Metric", vtkDataObject::POINT) != nullptr;
    vtkSMPropertyHelper helper(property);
    helper.SetUseUnchecked(useUncheckedValues);
    helper.Set(4, hasMetric ? "Metric" : "None");
  }
  return 1;
}
