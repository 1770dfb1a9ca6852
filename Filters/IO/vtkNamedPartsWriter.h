/**
 * @class vtkNamedPartsWriter
 * @brief Writes an OBJ or an ASCII STL file with the names of its parts.
 *
 * It takes the arrays that vtkNamedPartsReader describes.
 *
 * An old file is not replaced until the new one is whole. After an error, Write() returns 0.
 */

#ifndef vtkNamedPartsWriter_h
#define vtkNamedPartsWriter_h

#include "vtkSurfAdaptFiltersModule.h" // For the export macro
#include "vtkWriter.h"

class VTKSURFADAPTFILTERS_EXPORT vtkNamedPartsWriter : public vtkWriter
{
public:
  static vtkNamedPartsWriter* New();
  vtkTypeMacro(vtkNamedPartsWriter, vtkWriter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The file. Its extension, .obj or .stl, chooses the format.
   */
  vtkSetStringMacro(FileName);
  vtkGetStringMacro(FileName);
  ///@}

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
  ~vtkNamedPartsWriter() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  void WriteData() override;

private:
  char* FileName = nullptr;
  bool MergePoints = true;
};

#endif
