/**
 * @class vtkSurfAdaptSurfaceFilter
 * @brief Base of the filters that read a surface and its features.
 *
 * The input is the polygons and strips of a vtkPolyData, or the outer surface of any other
 * vtkDataSet or of a vtkHyperTreeGrid. Line cells that run along edges of the mesh are kept as
 * curves, and vertex cells are fixed points. Boundaries, and non-manifold edges (those with three
 * or more triangles), are always curves.
 *
 * The blocks of a multiblock or partitioned data set are treated as one surface, so that the
 * borders between them stay closed, and the output has the same blocks.
 */

#ifndef vtkSurfAdaptSurfaceFilter_h
#define vtkSurfAdaptSurfaceFilter_h

#include "vtkSurfAdaptAlgorithm.h"

#include <string> // For the warnings
#include <vector> // For the warnings

namespace surfadapt
{
struct Job;
struct Pipeline;
namespace api
{
enum class Association;
struct MetricSource;
struct Result;
struct SurfaceOptions;
} // namespace api
} // namespace surfadapt

class VTKSURFADAPTFILTERS_EXPORT vtkSurfAdaptSurfaceFilter : public vtkSurfAdaptAlgorithm
{
public:
  vtkTypeMacro(vtkSurfAdaptSurfaceFilter, vtkSurfAdaptAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /**
   * The indices for SetInputArrayToProcess.
   */
  enum ArrayIndices
  {
    MAIN_ARRAY = 0,
    SUBDOMAIN_ARRAY = 1,
    FIXED_POINT_ARRAY = 2,
    INTERSECT_ARRAY = 3,
    SELECTION_ARRAY = 4,
    LEVEL_SET_ARRAY = 5
  };

  /**
   * The name for a metric array that stands for the default: "Metric" if there is one, else none.
   */
  static const char* GetAutomaticMetricName() { return "Metric (if present)"; }

  vtkTypeBool ProcessRequest(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;

  ///@{
  /**
   * An edge is a crease if the normals of its triangles differ by more than this dihedral angle, in
   * degrees, and a curve has a corner where it turns by more. 0 ignores angles. The default is 45.
   */
  vtkSetClampMacro(FeatureAngle, double, 0.0, 180.0);
  vtkGetMacro(FeatureAngle, double);
  ///@}

  ///@{
  /**
   * Whether to find the planes, cylinders, cones, spheres and tori of a CAD export, and the creases
   * between them at any angle. With a FeatureAngle of 0 none is sought. The default is on.
   */
  vtkSetMacro(RecognizeFaces, bool);
  vtkGetMacro(RecognizeFaces, bool);
  vtkBooleanMacro(RecognizeFaces, bool);
  ///@}

  ///@{
  /**
   * A cell array of labels. The curves between labels are kept, and the surface stays smooth across
   * them. The default is none.
   */
  void SetSubdomainArrayName(const char* name);
  const char* GetSubdomainArrayName();
  ///@}

  ///@{
  /**
   * A point array. Points with a non-zero value stay exactly where they are. The default is none.
   */
  void SetFixedPointArrayName(const char* name);
  const char* GetFixedPointArrayName();
  ///@}

  ///@{
  /**
   * Whether coincident points are joined first, as STL files and meshes with split normals need.
   * The default is on.
   */
  vtkSetMacro(MergePoints, bool);
  vtkGetMacro(MergePoints, bool);
  vtkBooleanMacro(MergePoints, bool);
  ///@}

  vtkSurfAdaptSurfaceFilter(const vtkSurfAdaptSurfaceFilter&) = delete;
  void operator=(const vtkSurfAdaptSurfaceFilter&) = delete;

protected:
  vtkSurfAdaptSurfaceFilter();
  ~vtkSurfAdaptSurfaceFilter() override = default;

  int FillInputPortInformation(int port, vtkInformation* info) override;

  ///@{
  /**
   * The name of an array to process. Null, an empty name and "None" all mean none.
   */
  void SetArrayName(int index, int association, const char* name);
  const char* GetArrayName(int index);
  surfadapt::api::Association GetPreferredAssociation(int index);
  ///@}

  void FillSurfaceOptions(surfadapt::api::SurfaceOptions& options);

  static const char* OrNone(const char* name) { return name != nullptr ? name : "(none)"; }
  static const char* OrEmpty(const char* name) { return name != nullptr ? name : ""; }

  ///@{
  /**
   * For the filters whose main array is a metric.
   */
  void SetMetricName(const char* name);
  const char* GetMetricName();
  surfadapt::api::MetricSource GetMetricSource(double edgeLength);
  ///@}

  void Execute(vtkInformationVector** inputVector, vtkDataObject* output,
    const surfadapt::Communicator& communicator, const surfadapt::Execution& execution) final;

  /**
   * Calls the filter's function in the core. Throws surfadapt::InputError on bad input.
   */
  virtual surfadapt::api::Result Process(surfadapt::Job job) = 0;

  /**
   * Lets a filter change the way around Process.
   */
  virtual void Configure(surfadapt::Pipeline& vtkNotUsed(pipeline),
    const surfadapt::Communicator& vtkNotUsed(communicator))
  {
  }

private:
  bool IsMetricAutomatic();
  void Warn(const std::vector<std::string>& warnings);

  /// The steps of a time series do not repeat a warning.
  std::vector<std::string> LastWarnings;
  double FeatureAngle;
  bool RecognizeFaces;
  bool MergePoints;
};

#endif
