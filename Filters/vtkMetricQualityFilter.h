/**
 * @class vtkMetricQualityFilter
 * @brief Tells how sound a surface mesh is, and how well it fits a metric.
 *
 * The cell arrays are, all in the metric:
 * - MeanRatio: the shape, from 1 (equilateral) to 0 (flat);
 * - ShortestEdge and LongestEdge: 1 is ideal;
 * - PerimeterQuality (Castro-Diaz and Hecht), InradiusQuality (the Hermite diffuse paper) and
 *   GammaRatio (Miranda and Martha): the papers' own measures, each 1 at best.
 *
 * The field data has NumberOfTriangles, WantedNumberOfTriangles (what a remeshing would make),
 * UnitEdgeShare (the fraction of edges between 1/sqrt(2) and sqrt(2)), MeanQuality and WorstQuality
 * (mean ratios), ShortestEdge and LongestEdge.
 *
 * Whatever the metric, the cell arrays SmallestAngle (in degrees) and SelfIntersecting (1 or 0) and
 * the field data tell what a volume mesher would find: SmallestAngle, NumberOfSelfIntersections
 * (pairs of triangles), NumberOfBoundaryEdges, NumberOfNonManifoldEdges, and the
 * NumberOfDegenerateTriangles, NumberOfRepeatedTriangles and NumberOfFlippedTriangles of the input.
 *
 * With a geometry, the point array Deviation is the distance to that, and the field array
 * HausdorffDistance the largest distance between the two surfaces, either way.
 *
 * @sa vtkAnisotropicRemeshFilter
 */

#ifndef vtkMetricQualityFilter_h
#define vtkMetricQualityFilter_h

#include "vtkSurfAdaptSurfaceFilter.h"

class VTKSURFADAPTFILTERS_EXPORT vtkMetricQualityFilter : public vtkSurfAdaptSurfaceFilter
{
public:
  static vtkMetricQualityFilter* New();
  vtkTypeMacro(vtkMetricQualityFilter, vtkSurfAdaptSurfaceFilter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The optional surface to measure the distance to.
   */
  void SetGeometryConnection(vtkAlgorithmOutput* geometry);
  void SetGeometryData(vtkDataObject* geometry);
  ///@}

  ///@{
  /**
   * The point array with the metric. With none, the size is TargetEdgeLength. The default is the
   * array "Metric" if there is one; an array named here has to exist.
   */
  void SetMetricArrayName(const char* name) { this->SetMetricName(name); }
  const char* GetMetricArrayName() { return this->GetMetricName(); }
  ///@}

  ///@{
  /**
   * The edge length if there is no metric array. The default, 0, is that of as many equilateral
   * triangles as the input has.
   */
  vtkSetClampMacro(TargetEdgeLength, double, 0.0, VTK_DOUBLE_MAX);
  vtkGetMacro(TargetEdgeLength, double);
  ///@}

  vtkMetricQualityFilter(const vtkMetricQualityFilter&) = delete;
  void operator=(const vtkMetricQualityFilter&) = delete;

protected:
  vtkMetricQualityFilter();
  ~vtkMetricQualityFilter() override = default;

  surfadapt::api::Result Process(surfadapt::Job job) override;

private:
  double TargetEdgeLength;
};

#endif
