/**
 * @class vtkSizedMeshAlgorithm
 * @brief Base of the algorithms that mesh exact surfaces: the sizes, and the limits of the output.
 *
 * @sa vtkCADReader vtkParametricMeshAlgorithm
 */

#ifndef vtkSizedMeshAlgorithm_h
#define vtkSizedMeshAlgorithm_h

#include "vtkSurfAdaptAlgorithm.h"

namespace surfadapt
{
namespace parametric
{
struct SizeOptions;
}
} // namespace surfadapt

class VTKSURFADAPTFILTERS_EXPORT vtkSizedMeshAlgorithm : public vtkSurfAdaptAlgorithm
{
public:
  vtkTypeMacro(vtkSizedMeshAlgorithm, vtkSurfAdaptAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The edge length where nothing asks for less. The default, 0, is the longest edge of a Boundary
   * that is kept all round, or else what covers the surface with about 5,000 triangles.
   */
  vtkSetMacro(TargetEdgeLength, double);
  vtkGetMacro(TargetEdgeLength, double);
  ///@}

  ///@{
  /**
   * How far, in degrees, the normal may turn over the length of an edge. The default is 20; 0 turns
   * curvature refinement off.
   */
  vtkSetClampMacro(MaximumNormalAngle, double, 0, 180);
  vtkGetMacro(MaximumNormalAngle, double);
  ///@}

  ///@{
  /**
   * Curvature asks for no shorter edges. The default, 0, is 1/32 of the target edge length, and at
   * most 1/1280 of the model's diagonal.
   */
  vtkSetMacro(MinimumEdgeLength, double);
  vtkGetMacro(MinimumEdgeLength, double);
  ///@}

  ///@{
  /**
   * The greatest ratio between the sizes of neighbours. The default is 1.25.
   */
  vtkSetClampMacro(Gradation, double, 1.01, 3);
  vtkGetMacro(Gradation, double);
  ///@}

  ///@{
  /**
   * A larger job, over all pieces, is refused. The default is 50 million; 0 sets no limit.
   */
  vtkSetClampMacro(MaximumNumberOfTriangles, vtkIdType, 0, VTK_ID_MAX);
  vtkGetMacro(MaximumNumberOfTriangles, vtkIdType);
  ///@}

  ///@{
  /**
   * See vtkAlgorithm::DesiredOutputPrecision. The default is that of the control points, and double
   * for anything else.
   */
  vtkSetClampMacro(OutputPointsPrecision, int, SINGLE_PRECISION, DEFAULT_PRECISION);
  vtkGetMacro(OutputPointsPrecision, int);
  ///@}

  vtkSizedMeshAlgorithm(const vtkSizedMeshAlgorithm&) = delete;
  void operator=(const vtkSizedMeshAlgorithm&) = delete;

protected:
  vtkSizedMeshAlgorithm();
  ~vtkSizedMeshAlgorithm() override = default;

  int RequestInformation(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;

  void FillSizeOptions(surfadapt::parametric::SizeOptions& options) const;

private:
  double TargetEdgeLength;
  double MaximumNormalAngle;
  double MinimumEdgeLength;
  double Gradation;
  vtkIdType MaximumNumberOfTriangles;
  int OutputPointsPrecision;
};

#endif
