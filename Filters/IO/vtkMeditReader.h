/**
 * @class vtkMeditReader
 * @brief Reads a Medit mesh (.mesh, .meshb) and its solution (.sol, .solb), as Mmg has them.
 *
 * Edges become line cells, and Corners and RequiredVertices vertex cells, which the filters keep.
 * The cell arrays "medit:ridge", "medit:corner" and "medit:required" tell them apart.
 *
 * @warning Of a volume mesh, only the listed faces and the outer surface are read, and the points
 * are numbered anew.
 *
 * @sa vtkMeditWriter
 */

#ifndef vtkMeditReader_h
#define vtkMeditReader_h

#include "vtkMeshFileReader.h"
#include "vtkSurfAdaptFiltersModule.h" // For the export macro

class VTKSURFADAPTFILTERS_EXPORT vtkMeditReader : public vtkMeshFileReader
{
public:
  static vtkMeditReader* New();
  vtkTypeMacro(vtkMeditReader, vtkMeshFileReader);

  vtkMeditReader(const vtkMeditReader&) = delete;
  void operator=(const vtkMeditReader&) = delete;

protected:
  vtkMeditReader() = default;
  ~vtkMeditReader() override = default;

  std::unique_ptr<surfadapt::MeshFormat> MakeFormat() override;
};

#endif
