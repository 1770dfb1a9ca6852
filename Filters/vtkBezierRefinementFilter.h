/**
 * @class vtkBezierRefinementFilter
 * @brief Refines a surface mesh on a smooth surface through its points.
 *
 * Builds Farin's G1 surface of quartic Bezier patches over the triangles, and replaces each
 * triangle by n * n on it. Creases and corners stay sharp, curves become smooth between their
 * corners, planes stay flat and straight edges straight. All point, cell and field arrays are
 * carried over.
 *
 * M. J. Castro-Diaz, "Mesh Refinement over Triangulated Surfaces", INRIA RR-2462, 1994.
 *
 * @sa vtkAnisotropicRemeshFilter
 */

#ifndef vtkBezierRefinementFilter_h
#define vtkBezierRefinementFilter_h

#include "vtkSurfAdaptSurfaceFilter.h"

class VTKSURFADAPTFILTERS_EXPORT vtkBezierRefinementFilter : public vtkSurfAdaptSurfaceFilter
{
public:
  static vtkBezierRefinementFilter* New();
  vtkTypeMacro(vtkBezierRefinementFilter, vtkSurfAdaptSurfaceFilter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * Each edge is cut into this many pieces. 1 gives the input's triangles. The default is 2.
   */
  vtkSetClampMacro(NumberOfCuts, int, 1, VTK_INT_MAX);
  vtkGetMacro(NumberOfCuts, int);
  ///@}

  enum NormalModes
  {
    FITTED = 0,
    AREA_WEIGHTED = 1,
    FROM_INPUT = 2
  };

  ///@{
  /**
   * Where the normals at the points come from: a cubic fit over two rings (the default, and much
   * the most accurate estimate), the area-weighted mean of the triangles' normals, or the input's
   * point normals.
   */
  vtkSetClampMacro(NormalMode, int, FITTED, FROM_INPUT);
  vtkGetMacro(NormalMode, int);
  void SetNormalModeToFitted() { this->SetNormalMode(FITTED); }
  void SetNormalModeToAreaWeighted() { this->SetNormalMode(AREA_WEIGHTED); }
  void SetNormalModeToFromInput() { this->SetNormalMode(FROM_INPUT); }
  ///@}

  ///@{
  /**
   * Whether the surface stays on the input's triangles where thin walls or close parts would else
   * bulge through each other. The default is on.
   */
  vtkSetMacro(PreventSelfIntersections, bool);
  vtkGetMacro(PreventSelfIntersections, bool);
  vtkBooleanMacro(PreventSelfIntersections, bool);
  ///@}

  ///@{
  /**
   * A larger job is refused before it starts. The default is 50 million; 0 sets no limit.
   */
  vtkSetClampMacro(MaximumNumberOfTriangles, vtkIdType, 0, VTK_ID_MAX);
  vtkGetMacro(MaximumNumberOfTriangles, vtkIdType);
  ///@}

  ///@{
  /**
   * See vtkAlgorithm::DesiredOutputPrecision. The default is the input's.
   */
  vtkSetClampMacro(OutputPointsPrecision, int, SINGLE_PRECISION, DEFAULT_PRECISION);
  vtkGetMacro(OutputPointsPrecision, int);
  ///@}

  vtkBezierRefinementFilter(const vtkBezierRefinementFilter&) = delete;
  void operator=(const vtkBezierRefinementFilter&) = delete;

protected:
  vtkBezierRefinementFilter();
  ~vtkBezierRefinementFilter() override = default;

  surfadapt::api::Result Process(surfadapt::Job job) override;

private:
  int NumberOfCuts;
  int NormalMode;
  bool PreventSelfIntersections;
  vtkIdType MaximumNumberOfTriangles;
  int OutputPointsPrecision;
};

#endif
