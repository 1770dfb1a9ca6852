/**
 * @class vtkBezierPatchReader
 * @brief Reads a .bpt file as Bezier quadrilaterals, one cell for each patch.
 *
 * The file has the number of patches, and for each its degrees along u and v and then its control
 * points, with u running fastest. Piece 0 gets all the patches.
 *
 * @sa vtkParametricMesherFilter
 */

#ifndef vtkBezierPatchReader_h
#define vtkBezierPatchReader_h

#include "vtkSurfAdaptFiltersModule.h" // For the export macro
#include "vtkUnstructuredGridAlgorithm.h"

class VTKSURFADAPTFILTERS_EXPORT vtkBezierPatchReader : public vtkUnstructuredGridAlgorithm
{
public:
  static vtkBezierPatchReader* New();
  vtkTypeMacro(vtkBezierPatchReader, vtkUnstructuredGridAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The file to read.
   */
  vtkSetStringMacro(FileName);
  vtkGetStringMacro(FileName);
  ///@}

  vtkBezierPatchReader(const vtkBezierPatchReader&) = delete;
  void operator=(const vtkBezierPatchReader&) = delete;

protected:
  vtkBezierPatchReader();
  ~vtkBezierPatchReader() override;

  int RequestInformation(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;
  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;

private:
  char* FileName = nullptr;
};

#endif
