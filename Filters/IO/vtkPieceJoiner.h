/**
 * @class vtkPieceJoiner
 * @brief Makes one mesh of the pieces that a writer has gathered from the ranks.
 *
 * Points of different pieces are joined where the pieces meet. Points of one piece never are, so a
 * slit stays open, even where it crosses from piece to piece. A slit that runs between two pieces
 * is known only by global point ids, which are followed if all pieces have them.
 *
 * Ghost cells are left out. So is an array that some piece lacks, with a warning.
 */

#ifndef vtkPieceJoiner_h
#define vtkPieceJoiner_h

#include "vtkPolyDataAlgorithm.h"
#include "vtkSurfAdaptFiltersModule.h" // For the export macro

class VTKSURFADAPTFILTERS_EXPORT vtkPieceJoiner : public vtkPolyDataAlgorithm
{
public:
  static vtkPieceJoiner* New();
  vtkTypeMacro(vtkPieceJoiner, vtkPolyDataAlgorithm);

  vtkPieceJoiner(const vtkPieceJoiner&) = delete;
  void operator=(const vtkPieceJoiner&) = delete;

protected:
  vtkPieceJoiner() = default;
  ~vtkPieceJoiner() override = default;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;
};

#endif
