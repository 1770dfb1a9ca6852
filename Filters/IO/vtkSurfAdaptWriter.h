/**
 * @class vtkSurfAdaptWriter
 * @brief Base of the writers of polygonal data to a named file.
 *
 * After an error, Write() returns 0.
 */

#ifndef vtkSurfAdaptWriter_h
#define vtkSurfAdaptWriter_h

#include "vtkSurfAdaptFiltersModule.h" // For the export macro
#include "vtkVersionMacros.h"          // For the method that vtkWriter calls
#include "vtkWriter.h"

class vtkPolyData;

class VTKSURFADAPTFILTERS_EXPORT vtkSurfAdaptWriter : public vtkWriter
{
public:
  vtkTypeMacro(vtkSurfAdaptWriter, vtkWriter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The file. Its extension chooses the format.
   */
  vtkSetStringMacro(FileName);
  vtkGetStringMacro(FileName);
  ///@}

  vtkSurfAdaptWriter(const vtkSurfAdaptWriter&) = delete;
  void operator=(const vtkSurfAdaptWriter&) = delete;

protected:
  vtkSurfAdaptWriter() = default;
  ~vtkSurfAdaptWriter() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;

  // VTK 9.7 still has WriteData, but never calls it.
#if VTK_VERSION_NUMBER >= VTK_VERSION_CHECK(9, 6, 20260226)
  bool WriteDataAndReturn() override
  {
    return this->TryToWrite();
  }
#else
  void WriteData() override
  {
    this->TryToWrite();
  }
#endif

  /**
   * Called only if a file is named. What it throws becomes the writer's error.
   */
  virtual void WriteMesh(vtkPolyData* input) = 0;

  char* FileName = nullptr;

private:
  bool TryToWrite();
};

#endif
