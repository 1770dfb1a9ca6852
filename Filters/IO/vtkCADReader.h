/**
 * @class vtkCADReader
 * @brief Reads a STEP, IGES or BREP file, and meshes its exact faces.
 *
 * Each edge is divided once, so the faces join without cracks, and a solid's triangles face out of
 * it. The sizes also follow narrow faces and short edges, down to MinimumEdgeLength; those that are
 * smaller still are merged away. Lengths are in the file's own unit.
 *
 * The cell arrays FaceId and SolidId index the field arrays FaceNames and SolidNames, and Color has
 * the faces' colours. The field array SharpFacePairs makes SurfAdapt's filters keep the borders of
 * the faces, and the creases among them.
 *
 * It needs the optional module for Open CASCADE, and gives an error without. The whole mesh is in
 * piece 0.
 *
 * @sa vtkAnisotropicRemeshFilter::SetCADFileName
 */

#ifndef vtkCADReader_h
#define vtkCADReader_h

#include "vtkSizedMeshAlgorithm.h"

#include <memory> // For std::shared_ptr

namespace surfadapt
{
namespace cad
{
class Model;
}
} // namespace surfadapt

class VTKSURFADAPTFILTERS_EXPORT vtkCADReader : public vtkSizedMeshAlgorithm
{
public:
  static vtkCADReader* New();
  vtkTypeMacro(vtkCADReader, vtkSizedMeshAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * A .step, .stp, .iges, .igs or .brep file. It is read again only if it has changed.
   */
  vtkSetFilePathMacro(FileName);
  vtkGetFilePathMacro(FileName);
  ///@}

  vtkCADReader(const vtkCADReader&) = delete;
  void operator=(const vtkCADReader&) = delete;

protected:
  vtkCADReader();
  ~vtkCADReader() override;

  void Execute(vtkInformationVector** inputVector, vtkDataObject* output,
    const surfadapt::Communicator& communicator, const surfadapt::Execution& execution) override;

private:
  char* FileName = nullptr;
  std::shared_ptr<const surfadapt::cad::Model> Model;
};

#endif
