/**
 * @class vtkMeshFileReader
 * @brief Base of the readers of a mesh file and the solution files beside it.
 *
 * References become the int point and cell arrays "medit:ref". A solution of one point field that
 * is a valid metric becomes the array "Metric"; other fields are "Solution1"... and
 * "CellSolution1"..., unless SurfAdapt wrote the file with their names. Vectors and tensors have
 * three dimensions and VTK's order.
 *
 * Piece 0 has all the data. A bad file gives an error with the place in it, and an empty output.
 */

#ifndef vtkMeshFileReader_h
#define vtkMeshFileReader_h

#include "vtkPolyDataAlgorithm.h"
#include "vtkSurfAdaptFiltersModule.h" // For the export macro

#include <memory> // For the format

namespace surfadapt
{
class MeshFormat;
} // namespace surfadapt

class VTKSURFADAPTFILTERS_EXPORT vtkMeshFileReader : public vtkPolyDataAlgorithm
{
public:
  vtkTypeMacro(vtkMeshFileReader, vtkPolyDataAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The mesh, or a solution that has a mesh of the same name beside it.
   */
  vtkSetStringMacro(FileName);
  vtkGetStringMacro(FileName);
  ///@}

  ///@{
  /**
   * Whether the mesh's solution is read. The default is on.
   */
  vtkSetMacro(ReadSolution, bool);
  vtkGetMacro(ReadSolution, bool);
  vtkBooleanMacro(ReadSolution, bool);
  ///@}

  ///@{
  /**
   * The solution to read in place of those that have the mesh's name. The default is none.
   */
  vtkSetStringMacro(SolutionFileName);
  vtkGetStringMacro(SolutionFileName);
  ///@}

  vtkMeshFileReader(const vtkMeshFileReader&) = delete;
  void operator=(const vtkMeshFileReader&) = delete;

protected:
  vtkMeshFileReader();
  ~vtkMeshFileReader() override;

  int RequestInformation(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;
  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;

  virtual std::unique_ptr<surfadapt::MeshFormat> MakeFormat() = 0;

private:
  void Read(vtkPolyData* output);

  char* FileName = nullptr;
  bool ReadSolution = true;
  char* SolutionFileName = nullptr;
};

#endif
