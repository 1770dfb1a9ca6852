/**
 * @class vtkSMMetricArrayDomain
 * @brief An array list whose default is the array "Metric", and never any other.
 *
 * ParaView's own list falls back to the active scalars, and would take a pressure for an edge
 * length. If the input has not run yet, as in a script, the property keeps its XML default, which
 * leaves the choice to the filter.
 */

#ifndef vtkSMMetricArrayDomain_h
#define vtkSMMetricArrayDomain_h

#include "vtkSMArrayListDomain.h"
#include "vtkSurfAdaptDomainsModule.h" // For the export macro

class VTKSURFADAPTDOMAINS_EXPORT vtkSMMetricArrayDomain : public vtkSMArrayListDomain
{
public:
  static vtkSMMetricArrayDomain* New();
  vtkTypeMacro(vtkSMMetricArrayDomain, vtkSMArrayListDomain);

  int SetDefaultValues(vtkSMProperty* property, bool useUncheckedValues) override;

  vtkSMMetricArrayDomain(const vtkSMMetricArrayDomain&) = delete;
  void operator=(const vtkSMMetricArrayDomain&) = delete;

protected:
  vtkSMMetricArrayDomain() = default;
  ~vtkSMMetricArrayDomain() override = default;
};

#endif
