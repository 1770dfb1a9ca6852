/**
 * @class vtkAnisotropicRemeshFilter
 * @brief Makes a new surface mesh whose edges have unit length in a metric.
 *
 * Refines, coarsens and stretches the triangles by local operations, with every point on a smooth
 * surface rebuilt from the mesh. Topology, features and labels are kept, no triangle folds, and all
 * point, cell and field arrays are carried over. Point arrays are interpolated with the barycentric
 * coordinates of each new point on the input.
 *
 * The metric is a point or cell array of any numeric type, with
 * - 1 component: the edge length;
 * - 3 components: the edge lengths along x, y and z;
 * - 6 (XX YY ZZ XY YZ XZ) or 9 components: a tensor M in which an edge e has the length
 *   sqrt(e^T M e). It needs to be positive definite only in the tangent plane.
 *
 * M. J. Castro-Diaz and F. Hecht, "Anisotropic Surface Mesh Generation", INRIA RR-2672, 1995.
 *
 * @warning Where features or the shape forbid unit edges, the output has edges of other lengths.
 *
 * @sa vtkBezierRefinementFilter
 */

#ifndef vtkAnisotropicRemeshFilter_h
#define vtkAnisotropicRemeshFilter_h

#include "vtkLimitedMetricFilter.h"

#include <memory> // For std::shared_ptr

namespace surfadapt
{
namespace api
{
struct RemeshOptions;
}
namespace cad
{
class Model;
}
} // namespace surfadapt

class VTKSURFADAPTFILTERS_EXPORT vtkAnisotropicRemeshFilter : public vtkLimitedMetricFilter
{
public:
  static vtkAnisotropicRemeshFilter* New();
  vtkTypeMacro(vtkAnisotropicRemeshFilter, vtkLimitedMetricFilter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The optional mesh that defines the surface, with its creases and corners; else the input does.
   * Give the first mesh here when adapting repeatedly, so that the shape does not drift.
   */
  void SetGeometryConnection(vtkAlgorithmOutput* geometry);
  void SetGeometryData(vtkDataObject* geometry);
  ///@}

  ///@{
  /**
   * Optional, in place of a geometry: the STEP, IGES or BREP file that the input was made from.
   * Every new point then lies on its exact faces and edges.
   */
  vtkSetFilePathMacro(CADFileName);
  vtkGetFilePathMacro(CADFileName);
  ///@}

  ///@{
  /**
   * The point or cell array with the metric. With none, the size is TargetEdgeLength. The default
   * is the point array "Metric" if there is one; an array named here has to exist.
   */
  void SetMetricArrayName(const char* name) { this->SetMetricName(name); }
  const char* GetMetricArrayName() { return this->GetMetricName(); }
  ///@}

  ///@{
  /**
   * The edge length if there is no metric array. The default, 0, keeps about the input's number of
   * triangles.
   */
  vtkSetClampMacro(TargetEdgeLength, double, 0.0, VTK_DOUBLE_MAX);
  vtkGetMacro(TargetEdgeLength, double);
  ///@}

  enum SurfaceModels
  {
    BEZIER = 0,
    HERMITE_DIFFUSE = 1,
    FACETS = 2
  };

  ///@{
  /**
   * What the new points lie on: the smooth Bezier surface (the default), local fits to the points
   * and their normals, or the flat triangles.
   */
  vtkSetClampMacro(SurfaceModel, int, BEZIER, FACETS);
  vtkGetMacro(SurfaceModel, int);
  void SetSurfaceModelToBezier() { this->SetSurfaceModel(BEZIER); }
  void SetSurfaceModelToHermiteDiffuse() { this->SetSurfaceModel(HERMITE_DIFFUSE); }
  void SetSurfaceModelToFacets() { this->SetSurfaceModel(FACETS); }
  ///@}

  enum MetricInterpolations
  {
    LOG_EUCLIDEAN = 0,
    LINEAR = 1,
    INVERSE = 2
  };

  ///@{
  /**
   * What varies linearly between points: the metric's logarithm (the default), the metric, which
   * favours the small sizes, or its inverse, which favours the large ones.
   */
  vtkSetClampMacro(MetricInterpolation, int, LOG_EUCLIDEAN, INVERSE);
  vtkGetMacro(MetricInterpolation, int);
  void SetMetricInterpolationToLogEuclidean() { this->SetMetricInterpolation(LOG_EUCLIDEAN); }
  void SetMetricInterpolationToLinear() { this->SetMetricInterpolation(LINEAR); }
  void SetMetricInterpolationToInverse() { this->SetMetricInterpolation(INVERSE); }
  ///@}

  ///@{
  /**
   * The largest Hausdorff distance between the output's triangles and the geometry's: they stay
   * this close to each other, both ways. It overrules the metric and the surface model. The
   * default, 0, is not set.
   */
  vtkSetClampMacro(MaximumDeviation, double, 0.0, VTK_DOUBLE_MAX);
  vtkGetMacro(MaximumDeviation, double);
  ///@}

  ///@{
  /**
   * For an isotropic size: the mesh is refined until no triangle has a smaller angle, in degrees,
   * but those in a given corner that is sharper. At most 30. The default, 0, is not set.
   */
  vtkSetClampMacro(MinimumAngle, double, 0.0, 30.0);
  vtkGetMacro(MinimumAngle, double);
  ///@}

  ///@{
  /**
   * The most that a triangle's normal may differ from the surface's at its corners, in degrees. It
   * overrules the metric: points are lined up across thin layers, and then edges are shortened. The
   * default, 0, is not set.
   */
  vtkSetClampMacro(MaximumNormalAngle, double, 0.0, 90.0);
  vtkGetMacro(MaximumNormalAngle, double);
  ///@}

  ///@{
  /**
   * A cell array. Cells with 0 stay exactly as they are, and the others are graded into them. The
   * default is none.
   */
  void SetSelectionArrayName(const char* name);
  const char* GetSelectionArrayName() { return this->GetArrayName(SELECTION_ARRAY); }
  ///@}

  ///@{
  /**
   * A point array whose contour at the value becomes a kept curve. The output's cell array "Side"
   * is -1 below it and 1 above. The defaults are none and 0.
   */
  void SetLevelSetArrayName(const char* name);
  const char* GetLevelSetArrayName() { return this->GetArrayName(LEVEL_SET_ARRAY); }
  vtkSetMacro(LevelSetValue, double);
  vtkGetMacro(LevelSetValue, double);
  ///@}

  ///@{
  /**
   * Cell arrays whose integral over the area is kept, locally as well. They come out as doubles.
   */
  void SetConservedArrays(const std::vector<std::string>& names);
  std::vector<std::string> GetConservedArrays() { return this->ConservedArrays; }
  void AddConservedArray(const char* name);
  void RemoveAllConservedArrays() { this->SetConservedArrays({}); }
  ///@}

  ///@{
  /**
   * Three numbers for each translation. Boundaries that one maps onto each other get matching
   * points, and faces matching triangles. Sides that do not match are an error.
   */
  void SetPeriodicTranslations(const std::vector<double>& components);
  std::vector<double> GetPeriodicTranslations() { return this->PeriodicTranslations; }
  void AddPeriodicTranslation(double x, double y, double z);
  void SetNumberOfPeriodicTranslationComponents(int count);
  void SetPeriodicTranslationComponent(int index, double value);
  ///@}

  ///@{
  /**
   * The same for a rotation, in degrees, about an axis through a centre. The default angle, 0, is
   * none.
   */
  vtkSetMacro(PeriodicAngle, double);
  vtkGetMacro(PeriodicAngle, double);
  vtkSetVector3Macro(PeriodicAxis, double);
  vtkGetVector3Macro(PeriodicAxis, double);
  vtkSetVector3Macro(PeriodicCenter, double);
  vtkGetVector3Macro(PeriodicCenter, double);
  ///@}

  ///@{
  /**
   * Whether boundary points and edges stay exactly as they are. The default is off.
   */
  vtkSetMacro(PreserveBoundary, bool);
  vtkGetMacro(PreserveBoundary, bool);
  vtkBooleanMacro(PreserveBoundary, bool);
  ///@}

  ///@{
  /**
   * Whether the mesh is made finer where thin walls or close parts would else come to cross. The
   * default is on.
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

  vtkAnisotropicRemeshFilter(const vtkAnisotropicRemeshFilter&) = delete;
  void operator=(const vtkAnisotropicRemeshFilter&) = delete;

protected:
  vtkAnisotropicRemeshFilter();
  ~vtkAnisotropicRemeshFilter() override;

  surfadapt::api::Result Process(surfadapt::Job job) override;
  void Configure(
    surfadapt::Pipeline& pipeline, const surfadapt::Communicator& communicator) override;

private:
  surfadapt::api::RemeshOptions GetOptions();

  char* CADFileName = nullptr;
  std::shared_ptr<const surfadapt::cad::Model> CADModel;
  double TargetEdgeLength;
  int SurfaceModel;
  int MetricInterpolation;
  double MaximumDeviation;
  double MinimumAngle;
  double MaximumNormalAngle;
  double LevelSetValue = 0;
  std::vector<std::string> ConservedArrays;
  std::vector<double> PeriodicTranslations;
  double PeriodicAngle = 0;
  double PeriodicAxis[3] = { 0, 0, 0 };
  double PeriodicCenter[3] = { 0, 0, 0 };
  bool PreserveBoundary;
  bool PreventSelfIntersections;
  vtkIdType MaximumNumberOfTriangles;
  int OutputPointsPrecision;
};

#endif
