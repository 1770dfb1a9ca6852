/**
 * @class vtkSurfAdaptSurfaceFilter
 * @brief Base of the filters that read a surface and its features.
 *
 * The input is the polygons and strips of a vtkPolyData, or the outer surface of any other
 * vtkDataSet. Line cells that run along edges of the mesh are kept as curves, and vertex cells are
 * fixed points. Boundaries, and edges with three or more triangles, are always curves.
 */

#ifndef vtkSurfAdaptSurfaceFilter_h
#define vtkSurfAdaptSurfaceFilter_h

#include "vtkSurfAdaptAlgorithm.h"

namespace surfadapt
{
class InputSurface;
struct MetricArray;
struct PlacedMesh;
struct SurfaceMesh;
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
    FIXED_POINT_ARRAY = 2
  };

  ///@{
  /**
   * Larger turns, in degrees, are creases of the surface or corners of a curve. 0 ignores angles.
   * The default is 45.
   */
  vtkSetClampMacro(FeatureAngle, double, 0.0, 180.0);
  vtkGetMacro(FeatureAngle, double);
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
  vtkSurfAdaptSurfaceFilter() = default;
  ~vtkSurfAdaptSurfaceFilter() override = default;

  int FillInputPortInformation(int port, vtkInformation* info) override;

  ///@{
  /**
   * The name of an array to process. Null, an empty name and "None" all mean none.
   */
  void SetArrayName(int index, int association, const char* name);
  const char* GetArrayName(int index);
  ///@}

  /**
   * The input's clean triangles, with its labels and fixed points. Warns of what was repaired.
   */
  surfadapt::SurfaceMesh ReadMesh(
    const surfadapt::InputSurface& input, const surfadapt::Execution& execution);

  /**
   * Fills the output with new triangles and with all the input's arrays.
   */
  void WriteOutput(const surfadapt::InputSurface& input, const surfadapt::SurfaceMesh& mesh,
    const surfadapt::PlacedMesh& placed, const surfadapt::MetricArray* metric, int precision,
    vtkPolyData* output, const surfadapt::Execution& execution);

private:
  vtkDataArray* GetFixedPoints(const surfadapt::InputSurface& input);

  double FeatureAngle = 45;
  bool MergePoints = true;
};

#endif
