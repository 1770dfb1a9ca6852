/**
 * @class vtkParametricMeshAlgorithm
 * @brief Base of the algorithms that mesh parametric surfaces: trimming and pieces.
 *
 * A background quadtree holds the surface's metric and the wanted sizes, and an advancing front
 * fills each patch with triangles whose points lie on the surface. Sides that meet are divided once
 * and joined. The output has the point array UV and the cell array PatchId.
 *
 * The patches are divided among the pieces, which together are the same mesh as the whole. Under
 * MPI all ranks have to update together, and all report the same error.
 *
 * A. C. O. Miranda and L. F. Martha, "Mesh Generation on High-Curvature Surfaces Based on a
 * Background Quadtree Structure".
 *
 * @sa vtkParametricMesherFilter vtkParametricSurfaceSource
 */

#ifndef vtkParametricMeshAlgorithm_h
#define vtkParametricMeshAlgorithm_h

#include "vtkSizedMeshAlgorithm.h"

namespace surfadapt
{
namespace parametric
{
struct InputSurfaces;
}
namespace api
{
struct ParametricOptions;
}
} // namespace surfadapt

class VTKSURFADAPTFILTERS_EXPORT vtkParametricMeshAlgorithm : public vtkSizedMeshAlgorithm
{
public:
  vtkTypeMacro(vtkParametricMeshAlgorithm, vtkSizedMeshAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * Optional: closed polylines whose x and y are u and v, in either direction. What an odd number
   * of them surround is meshed. A cell array PatchId gives each to one patch; without it they trim
   * every patch. This is the last input port.
   */
  void SetBoundaryConnection(vtkAlgorithmOutput* boundary);
  void SetBoundaryData(vtkDataObject* boundary);
  ///@}

  /**
   * The form in which ParaView makes that call. The port is ignored.
   */
  void SetBoundaryConnection(int port, vtkAlgorithmOutput* boundary);

  ///@{
  /**
   * If on, the outermost loops of the Boundary are holes in the whole patch. The default is off.
   */
  vtkSetMacro(CutHoles, bool);
  vtkGetMacro(CutHoles, bool);
  vtkBooleanMacro(CutHoles, bool);
  ///@}

  ///@{
  /**
   * If on, the Boundary's edges are divided by size and curvature. By default they are kept.
   */
  vtkSetMacro(DivideBoundary, bool);
  vtkGetMacro(DivideBoundary, bool);
  vtkBooleanMacro(DivideBoundary, bool);
  ///@}

  ///@{
  /**
   * Sides meet if they are this close, as a fraction of the patch's diagonal. The default is 1e-5.
   */
  vtkSetClampMacro(JoinTolerance, double, 0, 0.01);
  vtkGetMacro(JoinTolerance, double);
  ///@}

  vtkParametricMeshAlgorithm(const vtkParametricMeshAlgorithm&) = delete;
  void operator=(const vtkParametricMeshAlgorithm&) = delete;

protected:
  vtkParametricMeshAlgorithm();
  ~vtkParametricMeshAlgorithm() override = default;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestUpdateExtent(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;
  void Execute(vtkInformationVector** inputVector, vtkDataObject* output,
    const surfadapt::Communicator& communicator, const surfadapt::Execution& execution) override;

  /**
   * All the surfaces, the same on every rank.
   */
  virtual surfadapt::parametric::InputSurfaces ReadSurfaces(
    vtkInformationVector** inputVector, const surfadapt::Communicator& communicator) = 0;

private:
  int GetBoundaryPort() { return this->GetNumberOfInputPorts() - 1; }
  surfadapt::api::ParametricOptions GetOptions();

  bool CutHoles;
  bool DivideBoundary;
  double JoinTolerance;
};

#endif
