/**
 * @class vtkSurfaceFeaturesFilter
 * @brief Shows the curves and points that the other filters would keep.
 *
 * The output has a line for each edge of a curve and a vertex for each point that stays. The cell
 * array Feature tells why, as one of Kinds. With OutputFaces it is the surface instead, with the
 * cell arrays FaceId and FaceKind.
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
  void PrintSelf(ostream& os, vtkIndent indent) override;

  enum Kinds
  {
    BOUNDARY = 1,
    /// A non-manifold edge, or the orientation flip where a one-sided surface closes on itself.
    JUNCTION = 2,
    CREASE = 3,
    SUBDOMAIN = 4,
    GIVEN_LINE = 5,
    FIXED_POINT = 6,
    TIP = 7,
    CORNER = 8
  };

  enum FaceKinds
  {
    FREE_FORM = 0,
    PLANE = 1,
    CYLINDER = 2,
    CONE = 3,
    SPHERE = 4,
    TORUS = 5
  };

  ///@{
  /**
   * Whether the output is the surface's triangles, and not its curves and points. FaceId numbers
   * the recognised faces from 0 and is -1 elsewhere; FaceKind is one of FaceKinds. The default is
   * off.
   */
  vtkSetMacro(OutputFaces, bool);
  vtkGetMacro(OutputFaces, bool);
  vtkBooleanMacro(OutputFaces, bool);
  ///@}

  vtkSurfaceFeaturesFilter(const vtkSurfaceFeaturesFilter&) = delete;
  void operator=(const vtkSurfaceFeaturesFilter&) = delete;

protected:
  vtkSurfaceFeaturesFilter();
  ~vtkSurfaceFeaturesFilter() override = default;

  surfadapt::api::Result Process(surfadapt::Job job) override;

private:
  bool OutputFaces;
};

#endif
