/**
 * @class vtkMeshFileWriter
 * @brief Base of the writers of a mesh file and the solution files beside it.
 *
 * Takes any polygonal data, and cuts the cells that a format lacks into triangles and edges. The
 * arrays "medit:ref" give the references, and every other array of numbers becomes a field.
 *
 * No file is replaced until all the new ones are whole. After an error, Write() returns 0.
 */

#ifndef vtkMeshFileWriter_h
#define vtkMeshFileWriter_h

#include "vtkSurfAdaptFiltersModule.h" // For the export macro
#include "vtkWriter.h"

#include <memory> // For the format

class vtkPolyData;

namespace surfadapt
{
class MeshFormat;
} // namespace surfadapt

class VTKSURFADAPTFILTERS_EXPORT vtkMeshFileWriter : public vtkWriter
{
public:
  vtkTypeMacro(vtkMeshFileWriter, vtkWriter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The mesh file. Its extension chooses the form, and the other files get its name.
   */
  vtkSetStringMacro(FileName);
  vtkGetStringMacro(FileName);
  ///@}

  ///@{
  /**
   * Whether the arrays are written to solution files. The default is on.
   */
  vtkSetMacro(WriteSolution, bool);
  vtkGetMacro(WriteSolution, bool);
  vtkBooleanMacro(WriteSolution, bool);
  ///@}

  ///@{
  /**
   * 2, which needs every z to be 0, or 3. With 0 it is 2 where that is possible.
   */
  vtkSetMacro(Dimension, int);
  vtkGetMacro(Dimension, int);
  ///@}

  ///@{
  /**
   * Whether quadrilaterals are cut into triangles even if the format has them. mmgs refuses a mesh
   * without triangles. The default is off.
   */
  vtkSetMacro(Triangulate, bool);
  vtkGetMacro(Triangulate, bool);
  vtkBooleanMacro(Triangulate, bool);
  ///@}

  ///@{
  /**
   * Whether points with equal coordinates are joined. The default is off.
   */
  vtkSetMacro(MergePoints, bool);
  vtkGetMacro(MergePoints, bool);
  vtkBooleanMacro(MergePoints, bool);
  ///@}

  ///@{
  /**
   * On several ranks the input is taken for gathered pieces, and its points are merged so that they
   * meet. Turn this on after vtkPieceJoiner, to keep slits open. The default is off.
   */
  vtkSetMacro(PiecesAreJoined, bool);
  vtkGetMacro(PiecesAreJoined, bool);
  vtkBooleanMacro(PiecesAreJoined, bool);
  ///@}

  ///@{
  /**
   * The cell array that gives the references. The default, "medit:ref", need not exist. With no
   * name, they are 0.
   */
  vtkSetStringMacro(CellReferenceArrayName);
  vtkGetStringMacro(CellReferenceArrayName);
  ///@}

  vtkMeshFileWriter(const vtkMeshFileWriter&) = delete;
  void operator=(const vtkMeshFileWriter&) = delete;

protected:
  vtkMeshFileWriter();
  ~vtkMeshFileWriter() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  void WriteData() override;

  virtual std::unique_ptr<surfadapt::MeshFormat> MakeFormat() = 0;

private:
  void WriteMesh(vtkPolyData* input);

  char* FileName = nullptr;
  bool WriteSolution = true;
  int Dimension = 0;
  bool Triangulate = false;
  bool MergePoints = false;
  bool PiecesAreJoined = false;
  char* CellReferenceArrayName = nullptr;
};

#endif
