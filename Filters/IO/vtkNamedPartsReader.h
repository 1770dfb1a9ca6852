/**
 * @class vtkNamedPartsReader
 * @brief Reads an OBJ or an ASCII STL file with the names of its parts.
 *
 * The solids of an STL file become the cell array "STLSolidLabeling", which indexes the field array
 * "STLSolidNames". For binary STL files, which have no parts, use vtkSTLReader.
 *
 * Unlike vtkOBJReader it keeps the names of the groups and objects, and has one array of texture
 * coordinates for all materials. As far as an OBJ file has them, the output gets
 *
 * - the point arrays "TCoords", "Normals" and "RGB", with coincident points at their seams;
 * - the cell array "GroupIds", which indexes the field arrays "GroupNames" and "ObjectNames";
 * - the cell array "MaterialIds", which indexes the field array "MaterialNames";
 * - the field array "MaterialLibraries".
 *
 * Piece 0 has all the data. A bad file gives an error with the line in it, and an empty output.
 *
 * @sa vtkNamedPartsWriter
 */

#ifndef vtkNamedPartsReader_h
#define vtkNamedPartsReader_h

#include "vtkPolyDataAlgorithm.h"
#include "vtkSurfAdaptFiltersModule.h" // For the export macro

class VTKSURFADAPTFILTERS_EXPORT vtkNamedPartsReader : public vtkPolyDataAlgorithm
{
public:
  static vtkNamedPartsReader* New();
  vtkTypeMacro(vtkNamedPartsReader, vtkPolyDataAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The file. Its extension, .obj or .stl, chooses the format.
   */
  vtkSetStringMacro(FileName);
  vtkGetStringMacro(FileName);
  ///@}

  vtkNamedPartsReader(const vtkNamedPartsReader&) = delete;
  void operator=(const vtkNamedPartsReader&) = delete;

protected:
  vtkNamedPartsReader();
  ~vtkNamedPartsReader() override;

  int RequestInformation(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;
  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;

private:
  char* FileName = nullptr;
};

#endif
