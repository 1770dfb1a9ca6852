/**
 * @class vtkNamedPartsWriter
 * @brief Writes an OBJ or an ASCII STL file with the names of its parts.
 *
 * The extension, .obj or .stl, chooses the format. It takes the arrays that vtkNamedPartsReader
 * describes.
 *
 * An old file is not replaced until the new one is whole. After an error, Write() returns 0.
 */

#ifndef vtkNamedPartsWriter_h
#define vtkNamedPartsWriter_h

#include "vtkSurfAdaptFiltersModule.h" // For the export macro
#include "vtkSurfAdaptWriter.h"

class VTKSURFADAPTFILTERS_EXPORT vtkNamedPartsWriter : public vtkSurfAdaptWriter
{
public:
  static vtkNamedPartsWriter* New();
  vtkTypeMacro(vtkNamedPartsWriter, vtkSurfAdaptWriter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * Whether points with equal coordinates are one vertex of an OBJ file, so that the surface is
   * closed at the seams of a texture. The default is on.
   */
  vtkSetMacro(MergePoints, bool);
  vtkGetMacro(MergePoints, bool);
  vtkBooleanMacro(MergePoints, bool);
  ///@}

  vtkNamedPartsWriter(const vtkNamedPartsWriter&) = delete;
  void operator=(const vtkNamedPartsWriter&) = delete;

protected:
  vtkNamedPartsWriter() = default;
  ~vtkNamedPartsWriter() override = default;

  void WriteMesh(vtkPolyData* input) override;

private:
  bool MergePoints = true;
};

#endif
