/**
 * @class vtkParametricMesherFilter
 * @brief Meshes Bezier patches, or a vtkParametricFunction, with well-shaped triangles.
 *
 * The input is a data set, or a composite one, of Bezier quadrilaterals of any degrees, rational
 * ones too. PatchId is the number of the cell. Patches whose sides meet, as a whole or in part, get
 * one conforming mesh.
 *
 * @sa vtkParametricMeshAlgorithm vtkBezierPatchReader
 */

#ifndef vtkParametricMesherFilter_h
#define vtkParametricMesherFilter_h

#include "vtkParametricMeshAlgorithm.h"
#include "vtkSmartPointer.h" // For the function

class vtkParametricFunction;

class VTKSURFADAPTFILTERS_EXPORT vtkParametricMesherFilter : public vtkParametricMeshAlgorithm
{
public:
  static vtkParametricMesherFilter* New();
  vtkTypeMacro(vtkParametricMesherFilter, vtkParametricMeshAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * A surface to mesh instead of an input. Its sides are joined where JoinU or JoinV is on and they
   * meet, and its triangles face as those of vtkParametricFunctionSource do.
   */
  void SetParametricFunction(vtkParametricFunction* function);
  vtkParametricFunction* GetParametricFunction();
  ///@}

  /**
   * Includes the function's.
   */
  vtkMTimeType GetMTime() override;

  vtkParametricMesherFilter(const vtkParametricMesherFilter&) = delete;
  void operator=(const vtkParametricMesherFilter&) = delete;

protected:
  vtkParametricMesherFilter();
  ~vtkParametricMesherFilter() override;

  surfadapt::parametric::InputSurfaces ReadSurfaces(
    vtkInformationVector** inputVector, const surfadapt::Communicator& communicator) override;

private:
  vtkSmartPointer<vtkParametricFunction> ParametricFunction;
};

#endif
