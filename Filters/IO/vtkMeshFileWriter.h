/**
 * @class vtkMeshFileWriter
 * @brief Base of the writers of a mesh file and the solution files beside it.
 *
 * Takes any polygonal data, and cuts the cells that a format lacks into triangles and edges. The
 * arrays "medit:ref" give the references, and every other array of numbers becomes a field.
 *
 * The solution files get the name of the mesh file.
 *
 * No file is replaced until all the new ones are whole. After an error, Write() returns 0.
 */

#ifndef vtkMeshFileWriter_h
#define vtkMeshFileWriter_h

#include "vtkSurfAdaptFiltersModule.h" // For the export macro
#include "vtkSurfAdaptWriter.h"

#include <memory> // For the format

namespace surfadapt
{
class MeshFormat;
} // namespace surfadapt

class VTKSURFADAPTFILTERS_EXPORT vtkMeshFileWriter : public vtkSurfAdaptWriter
{
public:
  vtkTypeMacro(vtkMeshFileWriter, vtkSurfAdaptWriter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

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

  void WriteMesh(vtkPolyData* input) override;

  virtual std::unique_ptr<surfadapt::MeshFormat> MakeFormat() = 0;

private:
  bool WriteSolution = true;
  int Dimension = 0;
  bool Triangulate = false;
  bool MergePoints = false;
  bool PiecesAreJoined = false;
  char* CellReferenceArrayName = nullptr;
};

#endif
