/**
 * @class vtkParametricSurfaceSource
 * @brief Meshes a surface that is given by three formulas in u and v.
 *
 * Sides that meet are found and joined, with or without a twist, and a side that collapses becomes
 * one point. The triangles are anticlockwise in (u, v). The default is a torus.
 *
 * @sa vtkParametricMeshAlgorithm vtkExprTkFunctionParser
 */

#ifndef vtkParametricSurfaceSource_h
#define vtkParametricSurfaceSource_h

#include "vtkParametricMeshAlgorithm.h"

class VTKSURFADAPTFILTERS_EXPORT vtkParametricSurfaceSource : public vtkParametricMeshAlgorithm
{
public:
  static vtkParametricSurfaceSource* New();
  vtkTypeMacro(vtkParametricSurfaceSource, vtkParametricMeshAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The coordinates as expressions in u and v, in the language of ParaView's Calculator.
   */
  vtkSetStringMacro(XFunction);
  vtkGetStringMacro(XFunction);
  vtkSetStringMacro(YFunction);
  vtkGetStringMacro(YFunction);
  vtkSetStringMacro(ZFunction);
  vtkGetStringMacro(ZFunction);
  ///@}

  ///@{
  /**
   * The domain. The default is the unit square.
   */
  vtkSetVector2Macro(URange, double);
  vtkGetVector2Macro(URange, double);
  vtkSetVector2Macro(VRange, double);
  vtkGetVector2Macro(VRange, double);
  ///@}

  vtkParametricSurfaceSource(const vtkParametricSurfaceSource&) = delete;
  void operator=(const vtkParametricSurfaceSource&) = delete;

protected:
  vtkParametricSurfaceSource();
  ~vtkParametricSurfaceSource() override;

  surfadapt::parametric::InputSurfaces ReadSurfaces(
    vtkInformationVector** inputVector, const surfadapt::Communicator& communicator) override;

private:
  char* XFunction = nullptr;
  char* YFunction = nullptr;
  char* ZFunction = nullptr;
  double URange[2] = { 0, 1 };
  double VRange[2] = { 0, 1 };
};

#endif
