/**
 * @class vtkModulefWriter
 * @brief Writes a MODULEF mesh (.am_fmt, or .points with .faces) and its solution (.bb).
 *
 * Point arrays go to NAME.bb, and cell arrays to NAME.cells.bb. A .points file is always 3D.
 *
 * @warning Vertex cells are left out. So are line cells, except in .faces those that have a
 * reference other than 0 and lie along a face.
 *
 * @sa vtkModulefReader
 */

#ifndef vtkModulefWriter_h
#define vtkModulefWriter_h

#include "vtkMeshFileWriter.h"
#include "vtkSurfAdaptFiltersModule.h" // For the export macro

class VTKSURFADAPTFILTERS_EXPORT vtkModulefWriter : public vtkMeshFileWriter
{
public:
  static vtkModulefWriter* New();
  vtkTypeMacro(vtkModulefWriter, vtkMeshFileWriter);

  vtkModulefWriter(const vtkModulefWriter&) = delete;
  void operator=(const vtkModulefWriter&) = delete;

protected:
  vtkModulefWriter() = default;
  ~vtkModulefWriter() override = default;

  std::unique_ptr<surfadapt::MeshFormat> MakeFormat() override;
};

#endif
