/**
 * @class vtkHessianMetricFilter
 * @brief Makes a metric from a field on a surface.
 *
 * Recovers the field's second derivatives along the surface, as the point array Hessian, and from
 * them the metric in which linear interpolation has the least error for its number of triangles.
 * The field may be on points or cells, with any number of components; for several, Hessian is the
 * root of the sum of the squares of theirs.
 *
 * TargetNumberOfTriangles or else InterpolationError sets the scale. With neither, the metric asks
 * for as many triangles as the input has, and at least 2000. A constant or linear field gives the
 * largest size. Unless set, that is the diagonal of a surface that is flat between its creases, and
 * 1/20 of that of a curved one.
 *
 * A. Loseille and F. Alauzet, "Continuous mesh framework", 2011.
 *
 * @sa vtkCurvatureMetricFilter vtkAnisotropicRemeshFilter
 */

#ifndef vtkHessianMetricFilter_h
#define vtkHessianMetricFilter_h

#include "vtkDerivedMetricFilter.h"

class VTKSURFADAPTFILTERS_EXPORT vtkHessianMetricFilter : public vtkDerivedMetricFilter
{
public:
  static vtkHessianMetricFilter* New();
  vtkTypeMacro(vtkHessianMetricFilter, vtkDerivedMetricFilter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The field: the point array of this name, or else the cell array. SetInputArrayToProcess tells
   * the two apart. The default is the input's active scalars.
   */
  void SetFieldArrayName(const char* name);
  const char* GetFieldArrayName();
  ///@}

  ///@{
  /**
   * p of the Lp norm in which the error is least: at least 1, or 0 for the maximum norm. A lower p
   * spends less on shocks and more on weak features. The default is 2.
   */
  vtkSetClampMacro(Norm, double, 0.0, 1000.0);
  vtkGetMacro(Norm, double);
  ///@}

  ///@{
  /**
   * The error to aim for, in the field's units: the norm is a mean over the surface. The default,
   * 0, is not set.
   */
  vtkSetClampMacro(InterpolationError, double, 0.0, VTK_DOUBLE_MAX);
  vtkGetMacro(InterpolationError, double);
  ///@}

  vtkHessianMetricFilter(const vtkHessianMetricFilter&) = delete;
  void operator=(const vtkHessianMetricFilter&) = delete;

protected:
  vtkHessianMetricFilter();
  ~vtkHessianMetricFilter() override = default;

  surfadapt::api::Result Process(surfadapt::Job job) override;

private:
  double Norm;
  double InterpolationError;
};

#endif
