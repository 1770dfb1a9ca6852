/**
 * @class vtkSurfaceFeaturesFilter
 * @brief Shows the curves and points that the other filters would keep.
 *
 * The output has a line for each edge of a curve and a vertex for each point that stays. The cell
 * array Feature tells why, as one of Kinds.
 *
 * @sa vtkAnisotropicRemeshFilter vtkMetricQualityFilter
 */

#ifndef vtkSurfaceFeaturesFilter_h
#define vtkSurfaceFeaturesFilter_h

#include "vtkSurfAdaptSurfaceFilter.h"

class VTKSURFADAPTFILTERS_EXPORT vtkSurfaceFeaturesFilter : public vtkSurfAdaptSurfaceFilter
{
public:
  static vtkSurfaceFeaturesFilter* New();
  vtkTypeMacro(vtkSurfaceFeaturesFilter, vtkSurfAdaptSurfaceFilter);

  enum Kinds
  {
    BOUNDARY = 1,
    /// Three or more triangles meet, or a one-sided surface closes on itself.
    JUNCTION = 2,
    CREASE = 3,
    SUBDOMAIN = 4,
    GIVEN_LINE = 5,
    FIXED_POINT = 6,
    TIP = 7,
    CORNER = 8
  };

  vtkSurfaceFeaturesFilter(const vtkSurfaceFeaturesFilter&) = delete;
  void operator=(const vtkSurfaceFeaturesFilter&) = delete;

protected:
  vtkSurfaceFeaturesFilter() = default;
  ~vtkSurfaceFeaturesFilter() override = default;

  surfadapt::Product Process(const surfadapt::Job& job) override;
};

#endif
