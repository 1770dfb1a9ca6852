/**
 * @class vtkCurvatureMetricFilter
 * @brief Makes a metric from the shape of a surface.
 *
 * Edges get the length at which their geometric error is Tolerance, on the surface and
 * along feature curves. In the less curved principal direction they are as long as the same
 * distance from the surface allows. The point arrays MinimumCurvature and MaximumCurvature are
 * positive where the surface bends away from its normal; MinimumCurvatureDirection and
 * MaximumCurvatureDirection are unit vectors. At a crease they are those of the more curved side.
 *
 * Unless set, sizes lie between 1/10000 and 1/4 of the surface's diagonal.
 *
 * "Surface remeshing by local Hermite diffuse interpolation", sections 2 and 3.
 *
 * @sa vtkHessianMetricFilter vtkAnisotropicRemeshFilter
 */

#ifndef vtkCurvatureMetricFilter_h
#define vtkCurvatureMetricFilter_h

#include "vtkDerivedMetricFilter.h"

class VTKSURFADAPTFILTERS_EXPORT vtkCurvatureMetricFilter : public vtkDerivedMetricFilter
{
public:
  static vtkCurvatureMetricFilter* New();
  vtkTypeMacro(vtkCurvatureMetricFilter, vtkDerivedMetricFilter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The geometric error e, above 0 and at most 1. An edge stays within about 0.7 e times the radius
   * of curvature of the surface. The default, 0.01, gives a circle 27 edges.
   */
  vtkSetMacro(Tolerance, double);
  vtkGetMacro(Tolerance, double);
  ///@}

  vtkCurvatureMetricFilter(const vtkCurvatureMetricFilter&) = delete;
  void operator=(const vtkCurvatureMetricFilter&) = delete;

protected:
  vtkCurvatureMetricFilter();
  ~vtkCurvatureMetricFilter() override = default;

  surfadapt::api::Result Process(surfadapt::Job job) override;

private:
  double Tolerance;
};

#endif
