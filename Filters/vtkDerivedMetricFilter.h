/**
 * @class vtkDerivedMetricFilter
 * @brief Base of the filters that make a metric for vtkAnisotropicRemeshFilter.
 *
 * The output is the input's surface in triangles, with the metric as a point array: an edge length
 * if it is isotropic, else a tensor of six components. MaximumAnisotropy defaults to 100 and
 * Gradation to 1.5; the limits on the length that are left at 0 follow the size of the surface.
 */

#ifndef vtkDerivedMetricFilter_h
#define vtkDerivedMetricFilter_h

#include "vtkLimitedMetricFilter.h"

#include <string> // For the name

namespace surfadapt
{
namespace api
{
struct MetricOptions;
}
} // namespace surfadapt

class VTKSURFADAPTFILTERS_EXPORT vtkDerivedMetricFilter : public vtkLimitedMetricFilter
{
public:
  vtkTypeMacro(vtkDerivedMetricFilter, vtkLimitedMetricFilter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * Whether sizes may differ with the direction. If not, the smaller one holds. The default is on.
   */
  vtkSetMacro(Anisotropic, bool);
  vtkGetMacro(Anisotropic, bool);
  vtkBooleanMacro(Anisotropic, bool);
  ///@}

  ///@{
  /**
   * The name of the metric. The default is "Metric".
   */
  void SetResultArrayName(const char* name);
  const char* GetResultArrayName() { return this->ResultArrayName.c_str(); }
  ///@}

  ///@{
  /**
   * A metric array of the input to intersect with: in every direction, the result asks for the
   * smaller of the two sizes, as far as the limits allow. The default is none.
   */
  void SetIntersectArrayName(const char* name);
  const char* GetIntersectArrayName();
  ///@}

  vtkDerivedMetricFilter(const vtkDerivedMetricFilter&) = delete;
  void operator=(const vtkDerivedMetricFilter&) = delete;

protected:
  vtkDerivedMetricFilter();
  ~vtkDerivedMetricFilter() override = default;

  void FillMetricOptions(surfadapt::api::MetricOptions& options);

private:
  bool Anisotropic;
  std::string ResultArrayName;
};

#endif
