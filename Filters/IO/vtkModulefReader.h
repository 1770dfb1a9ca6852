/**
 * @class vtkModulefReader
 * @brief Reads a MODULEF mesh (.am_fmt, or .points with .faces) and its solution (.bb).
 *
 * Edges that have a reference become line cells.
 *
 * @sa vtkModulefWriter
 */

#ifndef vtkModulefReader_h
#define vtkModulefReader_h

#include "vtkMeshFileReader.h"
#include "vtkSurfAdaptFiltersModule.h" // For the export macro

class VTKSURFADAPTFILTERS_EXPORT vtkModulefReader : public vtkMeshFileReader
{
public:
  static vtkModulefReader* New();
  vtkTypeMacro(vtkModulefReader, vtkMeshFileReader);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  enum FaceLayouts
  {
    AUTOMATIC,
    MODULEF,
    FREEFEM
  };

  ///@{
  /**
   * What follows the vertices of a face in a .faces file: its reference and those of its edges
   * (MODULEF), or zeros and then its reference (FREEFEM). AUTOMATIC, the default, is FREEFEM if
   * every face fits that.
   */
  vtkSetClampMacro(FaceLayout, int, AUTOMATIC, FREEFEM);
  vtkGetMacro(FaceLayout, int);
  ///@}

  vtkModulefReader(const vtkModulefReader&) = delete;
  void operator=(const vtkModulefReader&) = delete;

protected:
  vtkModulefReader() = default;
  ~vtkModulefReader() override = default;

  std::unique_ptr<surfadapt::MeshFormat> MakeFormat() override;

private:
  int FaceLayout = AUTOMATIC;
};

#endif
