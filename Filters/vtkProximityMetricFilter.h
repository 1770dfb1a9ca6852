/**
 * @class vtkProximityMetricFilter
 * @brief Makes a metric that puts a number of cells across gaps, thin walls and narrow faces.
 *
 * A gap or a wall is measured along the normal, to a surface that faces it within 30 degrees. A
 * narrow face or a slit is measured from one feature curve to the next. The size is that width over
 * CellsAcrossGap, and is always isotropic.
 *
 * Unless set, sizes lie between 1/10000 and 1/4 of the surface's diagonal.
 *
 * @sa vtkCurvatureMetricFilter vtkAnisotropicRemeshFilter
 */

#ifndef vtkProximityMetricFilter_h
#define vtkProximityMetricFilter_h

#include "vtkDerivedMetricFilter.h"

class VTKSURFADAPTFILTERS_EXPORT vtkProximityMetricFilter : public vtkDerivedMetricFilter
{
public:
  static vtkProximityMetricFilter* New();
  vtkTypeMacro(vtkProximityMetricFilter, vtkDerivedMetricFilter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The number of edges that are to fit across a gap, above 0. The default is 3.
   */
  vtkSetMacro(CellsAcrossGap, double);
  vtkGetMacro(CellsAcrossGap, double);
  ///@}

  vtkProximityMetricFilter(const vtkProximityMetricFilter&) = delete;
  void operator=(const vtkProximityMetricFilter&) = delete;

protected:
  vtkProximityMetricFilter();
  ~vtkProximityMetricFilter() override = default;

  surfadapt::api::Result Process(surfadapt::Job job) override;

private:
  double CellsAcrossGap;
};

#endif
