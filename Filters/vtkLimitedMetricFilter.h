/**
 * @class vtkLimitedMetricFilter
 * @brief Base of the filters that put limits on a metric.
 *
 * Lengths are in the data's own units. A limit of 0 is not set.
 */

#ifndef vtkLimitedMetricFilter_h
#define vtkLimitedMetricFilter_h

#include "vtkSurfAdaptSurfaceFilter.h"

namespace surfadapt
{
struct MetricLimits;
}

class VTKSURFADAPTFILTERS_EXPORT vtkLimitedMetricFilter : public vtkSurfAdaptSurfaceFilter
{
public:
  vtkTypeMacro(vtkLimitedMetricFilter, vtkSurfAdaptSurfaceFilter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The shortest and the longest edge that the metric may ask for.
   */
  vtkSetClampMacro(MinimumEdgeLength, double, 0.0, VTK_DOUBLE_MAX);
  vtkGetMacro(MinimumEdgeLength, double);
  vtkSetClampMacro(MaximumEdgeLength, double, 0.0, VTK_DOUBLE_MAX);
  vtkGetMacro(MaximumEdgeLength, double);
  ///@}

  ///@{
  /**
   * The greatest ratio of the long size to the short one at a point. The long one is reduced.
   */
  vtkSetClampMacro(MaximumAnisotropy, double, 0.0, VTK_DOUBLE_MAX);
  vtkGetMacro(MaximumAnisotropy, double);
  ///@}

  ///@{
  /**
   * The greatest ratio between the sizes of neighbouring edges. The larger ones are reduced.
   */
  vtkSetClampMacro(Gradation, double, 0.0, VTK_DOUBLE_MAX);
  vtkGetMacro(Gradation, double);
  ///@}

  ///@{
  /**
   * Scales the metric so that it asks for this many triangles, as far as the other limits allow.
   */
  vtkSetClampMacro(TargetNumberOfTriangles, vtkIdType, 0, VTK_ID_MAX);
  vtkGetMacro(TargetNumberOfTriangles, vtkIdType);
  ///@}

  vtkLimitedMetricFilter(const vtkLimitedMetricFilter&) = delete;
  void operator=(const vtkLimitedMetricFilter&) = delete;

protected:
  explicit vtkLimitedMetricFilter(const surfadapt::MetricLimits& defaults);
  ~vtkLimitedMetricFilter() override = default;

  surfadapt::MetricLimits GetLimits() const;

private:
  double MinimumEdgeLength;
  double MaximumEdgeLength;
  double MaximumAnisotropy;
  double Gradation;
  vtkIdType TargetNumberOfTriangles;
};

#endif
